package dev.typedcodec.internal.overlay;

import dev.typedcodec.internal.bind.Engine;
import dev.typedcodec.internal.bind.tree.FlawedNode;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.TreeInput;
import dev.typedcodec.internal.model.ListShape;
import dev.typedcodec.internal.model.MapShape;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.UnionShape;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Dialect;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Rejection;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes one node of the layers of a place. One instance serves one overlay. */
final class Merger {

    final Engine engine;
    final Dialect dialect;

    /** The absent records that are being filled in, so that one which requires itself ends. */
    final Set<ObjectShape> filling = new HashSet<>();

    private final Map<Shape, KnownKeys> known = new IdentityHashMap<>();

    Merger(Engine engine, Dialect dialect) {
        this.engine = engine;
        this.dialect = dialect;
    }

    /** The layers come lowest first, and none is a {@link Removal}. What is wrong with them is in the node. */
    Node merge(Slot slot, List<Layer> given) {
        Form form = Form.of(slot);
        List<Layer> layers = new ArrayList<>();
        for (Layer each : given) {
            Layer layer = each instanceof NodeLayer node ? node.seenAt(slot, form) : each;
            if (layer instanceof ValueLayer || (layer instanceof NodeLayer node && replaces(node, slot, form))) {
                layers.clear();
            }
            layers.add(layer);
        }
        if (layers.size() == 1 && layers.get(0) instanceof ValueLayer value) {
            return value.carried(slot, engine);
        }
        try {
            return mergeLive(slot, form, layers);
        } catch (Rejection rejection) {
            if (rejection.isFatal()) {
                throw rejection;
            }
            return new FlawedNode(rejection, originOf(layers));
        }
    }

    @Nullable
    Object read(Adapter<@Nullable Object> adapter, Node node) {
        return adapter.read(TreeInput.refusingUnknownKeys(node, dialect, engine.limits()));
    }

    KnownKeys keysOf(ObjectShape object) {
        return known.computeIfAbsent(object, shape -> KnownKeys.of(object));
    }

    KnownKeys keysOf(UnionShape union) {
        return known.computeIfAbsent(union, shape -> KnownKeys.of(union));
    }

    /** Whether a layer is meant for some other reader of its source. */
    boolean passesOver(@Nullable Slot slot, Layer layer) {
        return layer.source().isShared() && (slot == null || !new Routes(slot, layer).exist()) && layer.isTolerated();
    }

    static @Nullable Origin originOf(List<Layer> layers) {
        return layers.isEmpty() ? null : layers.get(layers.size() - 1).origin();
    }

    private Node mergeLive(Slot slot, Form form, List<Layer> layers) {
        if (layers.size() == 1 && layers.get(0) instanceof NodeLayer only && standsAlone(only, slot, form)) {
            return only.node();
        }
        if (form == Form.SCALAR) {
            throw ((PathLayer) layers.get(layers.size() - 1)).stray();
        }
        MergingAdapter own = MergingAdapter.of(slot);
        if (own != null) {
            return own.merge(layers);
        }
        if (!layers.isEmpty()) {
            Layer base = baseOf(layers.remove(0), slot, form);
            if (base != null) {
                layers.add(0, base);
            }
        }
        Shape shape = slot.wireShape();
        if (form == Form.LIST) {
            return new ListMerge(this, shape).of(layers);
        } else if (shape instanceof ObjectShape object) {
            return new ObjectMerge(this, object).of(layers);
        } else if (shape instanceof MapShape map) {
            return new MapMerge(this, map.key(), map.value()).of(layers);
        } else if (shape instanceof UnionShape union) {
            return union.tagging().wraps()
                    ? new WrapperMerge(this, union).of(layers)
                    : new UnionMerge(this, union).of(layers);
        }
        return new OpenMerge(this).of(layers);
    }

    /** The lowest layer in a form whose parts can be changed, or {@code null} if it has no parts. */
    private @Nullable Layer baseOf(Layer lowest, Slot slot, Form form) {
        if (lowest instanceof NodeLayer node && node.isNull()) {
            return null;
        }
        if (lowest instanceof NodeLayer node && form != Form.OPEN && !hasParts(node, slot, form)) {
            // A shorthand that only the adapter understands, or else a mistake, which higher layers must not hide.
            return new ValueLayer(read(engine.adapter(slot), node.node())).opened(slot, engine);
        }
        return lowest instanceof ValueLayer value ? value.opened(slot, engine) : lowest;
    }

    private boolean replaces(NodeLayer layer, Slot slot, Form form) {
        return switch (form) {
            case SCALAR, LIST -> true;
            case KEYS -> !hasParts(layer, slot, form) || layer.clears();
            case OPEN -> layer.resolved().node().kind() != Kind.OBJECT;
        };
    }

    /** Whether there is nothing below a single layer that needs a look: no default to lay under it, no key to match. */
    private boolean standsAlone(NodeLayer layer, Slot slot, Form form) {
        return switch (form) {
            case SCALAR -> true;
            case KEYS -> !hasParts(layer, slot, form);
            case LIST ->
                (slot.wireShape() instanceof ListShape list && Form.of(list.element()) == Form.SCALAR)
                        || !hasParts(layer, slot, form);
            case OPEN -> !layer.source().nullRemoves() || layer.node().kind() != Kind.OBJECT;
        };
    }

    private boolean hasParts(NodeLayer layer, Slot slot, Form form) {
        if (form == Form.LIST) {
            return !layer.isNull() && layer.elements() != null;
        }
        Shape shape = slot.wireShape();
        if (shape instanceof UnionShape union) {
            return layer.isObject(keysOf(union).table());
        }
        return layer.isObject(shape instanceof ObjectShape object ? object.keys() : null);
    }
}
