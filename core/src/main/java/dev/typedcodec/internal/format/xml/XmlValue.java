package dev.typedcodec.internal.format.xml;

import dev.typedcodec.internal.model.Absence;
import dev.typedcodec.internal.model.KeyShape;
import dev.typedcodec.internal.model.XmlPlacement;
import dev.typedcodec.spi.Kind;
import java.util.List;

/**
 * A value that waits to be printed, since an element's attributes must come before members that were written earlier.
 *
 * @param text that of a scalar
 * @param parts an object's members, or a list's items
 */
record XmlValue(XmlMember member, Kind kind, String text, List<XmlValue> parts) {

    /** Whether this is written as an attribute. What is no scalar becomes an element, as with Jackson. */
    boolean isAttribute() {
        return member.placement().attribute() && kind == Kind.TEXT;
    }

    /** Whether this is written as the text of its parent's element. */
    boolean isText() {
        return member.placement().text() && kind == Kind.TEXT;
    }

    /** Whether this is a null that Jackson leaves out, and that comes back as null without a word. */
    boolean isLeftOut() {
        XmlPlacement placement = member.placement();
        return kind == Kind.NULL
                && member.absence() == Absence.NULL
                && (placement.attribute() || placement.text() || member.shape() == KeyShape.LIST);
    }
}
