package dev.typedcodec.internal.overlay;

import dev.typedcodec.internal.format.flat.Segment;
import dev.typedcodec.problem.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one source says about one place. */
public sealed interface Layer permits NodeLayer, PathLayer, Removal, ValueLayer {

    LayerSource source();

    @Nullable
    Origin origin();

    /** The layer for what lies at the end of some steps, which may be none. */
    static Layer at(List<Segment> steps, Layer leaf) {
        return steps.isEmpty() ? leaf : new PathLayer(steps, leaf);
    }

    /** What it says about the keys of an object, or {@code null} if it does not speak of one. */
    default @Nullable List<Part> parts(KnownKeys known) {
        return null;
    }

    /** Whether it is passed over if it has no place. */
    default boolean isTolerated() {
        return false;
    }

    /** The layer under one key, which is spelled as it is known, if it is. */
    record Part(String key, Layer layer) {}
}
