package dev.typedcodec.internal.model;

import dev.typedcodec.spi.Key;
import org.jspecify.annotations.Nullable;

/**
 * The hint on a {@link Key} whose member or root has one of Jackson's XML annotations.
 *
 * @param localName the name in XML, or empty for the key's own
 * @param namespace empty for none
 * @param wrapper the element around a list's elements: empty for the default name, {@code null} where none is declared
 * @param unwrapped whether {@code useWrapping = false} is declared
 */
public record XmlPlacement(
        String localName,
        String namespace,
        boolean attribute,
        boolean text,
        boolean cdata,
        @Nullable String wrapper,
        boolean unwrapped) {

    /** The name that makes XML Schema's own attribute a variant's tag. */
    public static final String SCHEMA_TYPE = "xsi:type";

    /** A variant's tag is an attribute, and {@code @type} is {@code _type}, as with Jackson. */
    public static XmlPlacement ofTag(String key) {
        return new XmlPlacement(key.replace('@', '_'), "", true, false, false, null, false);
    }
}
