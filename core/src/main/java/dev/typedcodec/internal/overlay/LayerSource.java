package dev.typedcodec.internal.overlay;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.model.Slot;

/** Where layers come from, such as one dotlist or one file, and how it spells things. It is compared by identity. */
public interface LayerSource {

    /** The source of base values and defaults. */
    LayerSource BASE = new LayerSource() {};

    /** How its keys are matched with those that are known. */
    enum Names {
        EXACT,
        /** Letter case, dashes and underscores do not matter. */
        RELAXED,
        /** As {@link #RELAXED}, and one name may arrive as several steps, as in {@code MAX_SIZE}. */
        SPLIT
    }

    default Names names() {
        return Names.EXACT;
    }

    /** Whether {@code null} under a key removes that key, as in RFC 7396. */
    default boolean nullRemoves() {
        return false;
    }

    /** Whether an empty text for a record or a map drops what lower layers gave it. */
    default boolean blankClears() {
        return false;
    }

    /** Whether giving index 0 of a list replaces the list, and does not merely change that element. */
    default boolean restartsList(boolean ofScalars) {
        return false;
    }

    /** What one of its values means, now that its place is known. */
    default Node viewOf(Node value, Slot slot) {
        return value;
    }

    /** Whether others read from it too, so that it may hold keys that are not meant for the type at hand. */
    default boolean isShared() {
        return false;
    }

    /** Whether this value of a shared source is passed over if its key has no place. */
    default boolean tolerates(Node value) {
        return false;
    }
}
