package dev.typedcodec.internal.overlay;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.ObjectNode;
import dev.typedcodec.internal.model.UnionShape;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Merges a variant that stands under its name. Another name drops what lower layers gave the old one. */
record WrapperMerge(Merger merger, UnionShape union) {

    Node of(List<Layer> layers) {
        String name = null;
        List<Layer> pile = new ArrayList<>();
        for (Layer layer : layers) {
            List<Layer.Part> parts = partsOf(layer);
            if (layer instanceof NodeLayer node
                    && parts.stream()
                                    .filter(part -> !(part.layer() instanceof Removal))
                                    .count()
                            > 1) {
                return node.node();
            }
            for (Layer.Part part : parts) {
                boolean same = part.key().equals(name);
                if (part.layer() instanceof Removal) {
                    name = same ? null : name;
                } else {
                    if (!same) {
                        pile.clear();
                    }
                    name = part.key();
                    pile.add(part.layer());
                }
            }
        }
        List<Node.Entry> entries = new ArrayList<>();
        if (name != null) {
            UnionShape.Variant variant = union.named(name, false);
            entries.add(new Node.Entry(name, merger.merge(variant == null ? Form.UNTYPED : variant.slot(), pile)));
        }
        return ObjectNode.of(entries, Merger.originOf(layers));
    }

    private List<Layer.Part> partsOf(Layer layer) {
        if (layer instanceof ValueLayer base) {
            UnionShape.Variant variant = union.variantOf(base.held());
            return variant == null ? List.of() : List.of(new Layer.Part(variant.name(), layer));
        }
        return Objects.requireNonNullElse(layer.parts(merger.keysOf(union)), List.of());
    }
}
