package dev.typedcodec.internal.bind.tree;

import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Kind;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A scalar or {@code null}. */
public record ScalarNode(Kind kind, String text, Supplier<@Nullable Origin> bookmark) implements Node {

    public static ScalarNode of(Kind kind, String text, @Nullable Origin origin) {
        return new ScalarNode(kind, text, () -> origin);
    }

    public static ScalarNode ofNull(@Nullable Origin origin) {
        return of(Kind.NULL, "null", origin);
    }

    @Override
    public @Nullable Origin origin() {
        return bookmark.get();
    }
}
