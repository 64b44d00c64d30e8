package dev.typedcodec.internal.model.read;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import dev.typedcodec.internal.model.Tag;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The order in which members are written: as declared, with computed ones last, unless annotations say otherwise. */
final class MemberOrder {

    private MemberOrder() {}

    /** {@code hosts} is the order that the application has set up, which has taken the annotations into account. */
    static List<Property> sort(ClassScan scan, MemberReader reader, @Nullable Tag tag, List<String> hosts) {
        JsonPropertyOrder order = scan.annotations().find(JsonPropertyOrder.class);
        List<String> listed = order == null || !hosts.isEmpty() ? hosts : List.of(order.value());
        boolean alphabetic = order != null && order.alphabetic();
        Comparator<Property> comparator = Comparator.<Property, Boolean>comparing(
                        property -> tag == null || !reader.keyOf(property).equals(tag.key()))
                .thenComparing(Property::isRest)
                .thenComparing(property -> position(listed, property, reader))
                .thenComparing(MemberOrder::index)
                .thenComparing(property -> alphabetic || (property.field == null && property.parameter == null)
                        ? reader.keyOf(property)
                        : "");
        return scan.properties().stream().sorted(comparator).toList();
    }

    private static int position(List<String> listed, Property property, MemberReader reader) {
        int position = Math.max(listed.indexOf(reader.keyOf(property)), listed.indexOf(property.name));
        return position < 0 ? Integer.MAX_VALUE : position;
    }

    private static int index(Property property) {
        JsonProperty json = property.annotations().find(JsonProperty.class);
        return json == null || json.index() < 0 ? Integer.MAX_VALUE : json.index();
    }
}
