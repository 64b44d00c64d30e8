package dev.typedcodec.internal.overlay;

import dev.typedcodec.internal.bind.Engine;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.ObjectNode;
import dev.typedcodec.internal.bind.tree.ScalarNode;
import dev.typedcodec.internal.model.AnyShape;
import dev.typedcodec.internal.model.Scalar;
import dev.typedcodec.internal.model.ScalarShape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Rejection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Merges a map key by key. Keys that read as equal are one key, however they are spelled. */
final class MapMerge {

    private final Merger merger;
    private final Slot keys;
    private final Slot values;
    private final KnownKeys known;
    private final Map<Object, Pile> piles = new LinkedHashMap<>();

    /** One source may tell {@code a-b} from {@code ab}, so its keys become known only to the sources above it. */
    private final List<String> pending = new ArrayList<>();

    private @Nullable LayerSource source;

    MapMerge(Merger merger, Slot keys, Slot values) {
        this.merger = merger;
        this.keys = keys;
        this.values = values;
        this.known = KnownKeys.ofMap(values);
    }

    /** A key as input spells it. */
    static String nameOf(@Nullable Object key, Slot keys, Engine engine) {
        return key instanceof String text && isVerbatim(keys)
                ? text
                : new ValueLayer(key).encoded(keys, engine).text();
    }

    Node of(List<Layer> layers) {
        layers.forEach(this::add);
        return ObjectNode.of(entries(), Merger.originOf(layers));
    }

    void add(Layer layer) {
        if (layer.source() != source) {
            pending.forEach(name -> known.add(name, name));
            pending.clear();
            source = layer.source();
        }
        if (layer instanceof ValueLayer base) {
            ((Map<?, ?>) base.held()).forEach((key, value) -> {
                String name = nameOf(key, keys, merger.engine);
                add(isVerbatim(keys) ? name : key, name, new ValueLayer(value));
            });
            return;
        }
        for (Layer.Part part : Objects.requireNonNullElse(layer.parts(known), List.<Layer.Part>of())) {
            if (part.layer() instanceof Removal) {
                piles.remove(identityOf(part.key()));
            } else if (!merger.passesOver(values, part.layer())) {
                add(identityOf(part.key()), part.key(), part.layer());
            }
        }
    }

    List<Node.Entry> entries() {
        return piles.values().stream()
                .map(pile -> new Node.Entry(pile.name, merger.merge(values, pile.layers)))
                .toList();
    }

    private void add(Object identity, String name, Layer layer) {
        piles.computeIfAbsent(identity, key -> new Pile(name, new ArrayList<>(1)))
                .layers
                .add(layer);
        pending.add(name);
    }

    private Object identityOf(String name) {
        if (isVerbatim(keys)) {
            return name;
        }
        try {
            Object key = merger.read(merger.engine.adapter(keys), ScalarNode.of(Kind.TEXT, name, null));
            return key != null ? key : new Unreadable(name);
        } catch (Rejection reportedWhenTheMapIsRead) {
            return new Unreadable(name);
        }
    }

    private static boolean isVerbatim(Slot keys) {
        return keys.shape() instanceof AnyShape
                || (keys.shape() instanceof ScalarShape scalar && scalar.scalar() == Scalar.STRING);
    }

    private record Pile(String name, List<Layer> layers) {}

    private record Unreadable(String name) {}
}
