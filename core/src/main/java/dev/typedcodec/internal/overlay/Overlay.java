package dev.typedcodec.internal.overlay;

import dev.typedcodec.internal.bind.Engine;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.problem.Code;
import dev.typedcodec.spi.Dialect;
import dev.typedcodec.spi.Rejection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lays layers over each other and reads the result, which is a new, valid value. */
public record Overlay(Engine engine, Slot slot, Dialect dialect) {

    /** Maps over a base value; the later one wins. */
    public @Nullable Object merge(@Nullable Object base, List<? extends Map<String, ?>> overlays) {
        List<Layer> layers = new ArrayList<>(List.of(new ValueLayer(base)));
        overlays.forEach(overlay -> layers.add(new NodeLayer(engine.plainNode(overlay), new LayerSource() {})));
        return read(layers);
    }

    /** A dotlist over a base value. Entries that cannot be parsed are reported together with the other problems. */
    public @Nullable Object override(@Nullable Object base, List<String> entries) {
        Dotlist dotlist = new Dotlist(entries, slot, engine.limits());
        List<Layer> layers = new ArrayList<>(List.of(new ValueLayer(base)));
        layers.addAll(dotlist.layers());
        Rejection malformed = dotlist.malformed();
        Object value;
        try {
            value = read(layers);
        } catch (Rejection rejection) {
            throw rejection.after(malformed, engine.limits());
        }
        if (malformed != null) {
            throw malformed;
        }
        return value;
    }

    /**
     * The value of these layers, lowest first.
     *
     * @throws Rejection with every problem
     */
    public @Nullable Object read(List<Layer> layers) {
        return read(nodeOf(layers));
    }

    /** The layers as one node. */
    public Node nodeOf(List<Layer> layers) {
        try {
            return new Merger(engine, dialect).merge(slot, layers);
        } catch (StackOverflowError e) {
            throw tooDeep();
        }
    }

    /** The value of a node that {@link #nodeOf} gave. */
    public @Nullable Object read(Node merged) {
        try {
            return new Merger(engine, dialect).read(engine.adapter(slot), merged);
        } catch (Rejection rejection) {
            throw rejection.after(null, engine.limits());
        } catch (StackOverflowError e) {
            throw tooDeep();
        }
    }

    static Rejection tooDeep() {
        return Rejection.fatal(Code.LIMIT, "is nested too deeply for the thread's stack", null);
    }
}
