package dev.typedcodec.internal.model;

import dev.typedcodec.spi.Key;
import java.util.EnumSet;
import java.util.Set;

/** The hint on a member's {@link Key}: what an escaped comma means in its value, where commas separate elements. */
public enum Commas {
    /** It is part of the text. */
    LITERAL,
    /** It separates too, since no element of the list can hold one. Many clients escape every comma. */
    SEPARATE;

    private static final Set<Scalar> FREE_TEXT =
            EnumSet.of(Scalar.STRING, Scalar.CHAR, Scalar.CHARS, Scalar.URI, Scalar.PATH);

    public static Commas of(Shape shape) {
        Shape element = shape instanceof ListShape list ? list.element().wireShape() : null;
        boolean commaFree = element instanceof EnumShape
                || (element instanceof ScalarShape scalar
                        && !FREE_TEXT.contains(scalar.scalar())
                        && scalar.dates().pattern() == null);
        return commaFree ? SEPARATE : LITERAL;
    }
}
