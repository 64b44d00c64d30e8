package dev.typedcodec.internal.bind.tree;

import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Kind;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Values in order. */
public record ListNode(List<Node> elements, Supplier<@Nullable Origin> start, Supplier<@Nullable Origin> end)
        implements Node {

    public static ListNode of(List<Node> elements, @Nullable Origin origin) {
        Supplier<@Nullable Origin> bookmark = () -> origin;
        return new ListNode(elements, bookmark, bookmark);
    }

    @Override
    public Kind kind() {
        return Kind.LIST;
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
