package dev.typedcodec.internal.format.xml;

import dev.typedcodec.internal.model.Absence;
import dev.typedcodec.internal.model.KeyShape;
import dev.typedcodec.internal.model.XmlPlacement;
import dev.typedcodec.spi.Key;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How one key appears in XML. Reading and writing both ask here, so they cannot disagree. */
record XmlMember(String key, XmlPlacement placement, KeyShape shape, Absence absence) {

    private static final XmlPlacement UNDECLARED = new XmlPlacement("", "", false, false, false, null, false);

    static XmlMember of(Key key) {
        return new XmlMember(
                key.name(),
                Objects.requireNonNullElse(key.hint(XmlPlacement.class), UNDECLARED),
                Objects.requireNonNullElse(key.hint(KeyShape.class), KeyShape.OPEN),
                Objects.requireNonNullElse(key.hint(Absence.class), Absence.OTHER));
    }

    /** A key that no member declares, such as a map's. */
    static XmlMember undeclared(String key) {
        return new XmlMember(key, UNDECLARED, KeyShape.OPEN, Absence.OTHER);
    }

    /** The name of the attribute, of the element, or of each item. */
    String name() {
        return placement.localName().isEmpty() ? key : placement.localName();
    }

    /** The name of the element around a list's items, or {@code null} if there is none. */
    @Nullable
    String wrapper() {
        if (shape != KeyShape.LIST || placement.unwrapped()) {
            return null;
        }
        String declared = placement.wrapper();
        return declared == null || declared.isEmpty() ? name() : declared;
    }

    /** The name that stands directly in the parent. */
    String outerName() {
        return Objects.requireNonNullElse(wrapper(), name());
    }
}
