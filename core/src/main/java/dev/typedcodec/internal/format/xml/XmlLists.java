package dev.typedcodec.internal.format.xml;

import dev.typedcodec.internal.bind.tree.Node;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells an element that wraps a list's items from one that is the only item of a list without a wrapper. */
final class XmlLists {

    private XmlLists() {}

    /** The items in an element that is known to be a wrapper, whatever their names; {@code null} if it has text. */
    static @Nullable List<Node> wrappedIn(XmlElement wrapper) {
        return wrapper.hasText() ? null : Collections.unmodifiableList(wrapper.children());
    }

    /** The items that a lone element stands for, in a list whose items would be written under this name. */
    static List<Node> of(XmlElement element, String itemName) {
        List<XmlRun> runs = element.runs();
        if (element.hasText() || runs.size() > 1) {
            return List.of(element);
        }
        if (runs.isEmpty()) {
            return element.attributes().isEmpty() ? List.of() : List.of(element);
        }
        XmlRun run = runs.get(0);
        if (run.name().equals(itemName)) {
            return run.elements();
        }
        if (!element.attributes().isEmpty()) {
            return List.of(element);
        }
        return run.only() == null ? run.elements() : List.of(element.unsure());
    }
}
