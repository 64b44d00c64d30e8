package dev.typedcodec.internal.bind.tree;

import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Keys;
import dev.typedcodec.spi.Kind;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keys and values, in the order given. */
public record ObjectNode(List<Entry> entries, Supplier<@Nullable Origin> start, Supplier<@Nullable Origin> end)
        implements Node {

    public static ObjectNode of(List<Entry> entries, @Nullable Origin origin) {
        Supplier<@Nullable Origin> bookmark = () -> origin;
        return new ObjectNode(entries, bookmark, bookmark);
    }

    @Override
    public Kind kind() {
        return Kind.OBJECT;
    }

    @Override
    public List<Entry> entries(@Nullable Keys keys) {
        return entries;
    }

    @Override
    public @Nullable Origin origin() {
        return start.get();
    }

    @Override
    public @Nullable Origin endOrigin() {
        return end.get();
    }
}
