package dev.typedcodec.internal.model;

import dev.typedcodec.spi.Key;
import org.jspecify.annotations.Nullable;

/** The hint on a member's {@link Key}: what the member reads as when a format that cannot spell "empty" omits it. */
public enum Absence {
    /** Nothing: it is a problem. */
    MISSING,
    NULL,
    /** An empty collection. */
    EMPTY,
    /** A default, or "omitted". */
    OTHER;

    public static Absence of(Slot slot, @Nullable DefaultValue defaultValue, boolean explicitlyRequired) {
        if (explicitlyRequired) {
            return MISSING;
        }
        if (defaultValue != null || slot.shape() instanceof OmittableShape) {
            return OTHER;
        }
        if (slot.nullable()) {
            return NULL;
        }
        return slot.wireShape() instanceof ListShape ? EMPTY : MISSING;
    }
}
