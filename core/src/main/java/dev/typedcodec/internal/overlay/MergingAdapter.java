package dev.typedcodec.internal.overlay;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.format.flat.Segment;
import dev.typedcodec.internal.model.CustomShape;
import dev.typedcodec.internal.model.Slot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An adapter for a type that the model cannot see into, and that has its own way of combining layers. */
public interface MergingAdapter {

    static @Nullable MergingAdapter of(Slot slot) {
        return slot.wireShape() instanceof CustomShape custom && custom.adapter() instanceof MergingAdapter own
                ? own
                : null;
    }

    /** Whether its values have no parts, so that it is never asked to merge. */
    boolean isScalar();

    /** A node that this adapter can read, from the layers, lowest first. There may be none. */
    Node merge(List<Layer> layers);

    /** Whether these steps into one of its values, which may be none, pass a secret or end at what holds one. */
    boolean touchesSecret(List<Segment> steps);
}
