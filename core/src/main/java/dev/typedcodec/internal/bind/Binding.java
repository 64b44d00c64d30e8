package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.TreeInput;
import dev.typedcodec.internal.model.ForeignShape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.SplitShape;
import dev.typedcodec.internal.model.read.WireNames;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.problem.Problem;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Dialect;
import dev.typedcodec.spi.Key;
import dev.typedcodec.spi.Rejection;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A root type with its model and its adapters. */
public final class Binding {

    private final Engine engine;
    private final Slot slot;
    private final RootAdapter adapter;
    private final Key rootKey;

    Binding(Engine engine, Slot slot, SlotAdapter adapter, Adapter<@Nullable Object> compiled) {
        this.engine = engine;
        this.slot = slot;
        this.rootKey = WireNames.root(slot, engine.settings().host);
        this.adapter = new RootAdapter(adapter, compiled, slot, engine);
    }

    /** Runs work that may throw a {@link Rejection}, and throws its {@link CodecException} in that one's place. */
    public static <R extends @Nullable Object> R reporting(Supplier<R> work) {
        try {
            return work.get();
        } catch (Rejection rejection) {
            throw rejection.toException();
        }
    }

    public Engine engine() {
        return engine;
    }

    public Slot slot() {
        return slot;
    }

    /** The adapter of a whole value. It throws {@link Rejection}s. */
    public Adapter<@Nullable Object> adapter() {
        return adapter;
    }

    /** The adapter that writes such a value inside another. */
    Adapter<@Nullable Object> innerWriter() {
        return adapter.compiled();
    }

    /** The name of the outermost element, for a format that needs one. */
    public Key rootKey() {
        return rootKey;
    }

    /** Whether it is Jackson that reads the root, so that there is nothing for us to add. */
    public boolean isReadByJackson() {
        return (slot.shape() instanceof SplitShape split ? split.reading() : slot.shape()) instanceof ForeignShape;
    }

    /** Whether it is Jackson that writes the root. */
    public boolean isWrittenByJackson() {
        return (slot.shape() instanceof SplitShape split ? split.writing() : slot.shape()) instanceof ForeignShape;
    }

    /** Reads nodes, or throws a {@link CodecException}. */
    public @Nullable Object read(Node node, Dialect dialect) {
        return reporting(() -> adapter.read(new TreeInput(node, dialect, engine.limits())));
    }

    /** The problems of a value that was built in code. */
    public List<Problem> validate(@Nullable Object value) {
        Rejection rejection = engine.check(slot, value);
        return rejection == null ? List.of() : rejection.problems();
    }
}
