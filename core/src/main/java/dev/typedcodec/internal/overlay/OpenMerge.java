package dev.typedcodec.internal.overlay;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.spi.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Merges where no type says what to expect. Objects merge, indexes make a list, and one kind replaces another. */
record OpenMerge(Merger merger) {

    Node of(List<Layer> given) {
        List<Layer> layers = new ArrayList<>();
        boolean list = false;
        boolean indexesAreKeys = indexesAreKeys(given);
        for (Layer layer : given) {
            Layer seen = layer instanceof NodeLayer node ? node.resolved() : layer;
            boolean speaksOfList = seen instanceof PathLayer path
                    ? (path.first().isIndex() && !indexesAreKeys && (list || layers.isEmpty()))
                            || (list && path.first().position() >= 0)
                    : isList(seen);
            if (speaksOfList != list) {
                layers.clear();
                list = speaksOfList;
            }
            if (!(seen instanceof NodeLayer node) || list || node.node().kind() == Kind.OBJECT) {
                layers.add(seen);
            }
        }
        if (layers.size() == 1
                && layers.get(0) instanceof NodeLayer only
                && !only.source().nullRemoves()
                && given.get(given.size() - 1) instanceof NodeLayer unresolved) {
            // What looks like an object may be a text to the adapter.
            return unresolved.node();
        }
        return list
                ? new ListMerge(merger, Form.UNTYPED.shape()).of(layers)
                : new MapMerge(merger, Form.UNTYPED, Form.UNTYPED).of(layers);
    }

    /** A property source spells a numeric key, such as a status code, just as it does an index. */
    private static boolean indexesAreKeys(List<Layer> layers) {
        Set<Integer> positions = new HashSet<>();
        for (Layer layer : layers) {
            if (!(layer instanceof PathLayer path) || !layer.source().isShared()) {
                return false;
            }
            positions.add(path.first().position());
        }
        return !positions.contains(0) || positions.contains(-1) || Collections.max(positions) >= positions.size();
    }

    private static boolean isList(Layer whole) {
        return whole instanceof NodeLayer node
                ? node.node().kind() == Kind.LIST
                : ((ValueLayer) whole).value() instanceof List<?>;
    }
}
