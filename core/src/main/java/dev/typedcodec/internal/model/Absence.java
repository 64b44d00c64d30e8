package dev.typedcodec.internal.model;

import dev.typedcodec.spi.Key;

/** The hint on a member's {@link Key}: what the member reads as when a format that cannot spell "empty" omits it. */
public enum Absence {
    /** Nothing: it is a problem. */
    MISSING,
    NULL,
    /** An empty collection. */
    EMPTY,
    /** A default, or "omitted". */
    OTHER
}
