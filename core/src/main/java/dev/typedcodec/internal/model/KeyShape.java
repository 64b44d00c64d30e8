package dev.typedcodec.internal.model;

import dev.typedcodec.spi.Key;

/** The hint on every member's {@link Key}: what its value looks like, for formats in which a list leaves no trace. */
public enum KeyShape {
    SCALAR,
    LIST,
    /** A record or a map. */
    OBJECT,
    /** Anything: only the value can tell. */
    OPEN;

    /** What a value with this shape on the wire looks like. */
    public static KeyShape of(Shape shape) {
        if (shape instanceof ScalarShape || shape instanceof EnumShape) {
            return SCALAR;
        }
        if (shape instanceof ListShape) {
            return LIST;
        }
        return shape instanceof MapShape || shape instanceof ObjectShape ? OBJECT : OPEN;
    }
}
