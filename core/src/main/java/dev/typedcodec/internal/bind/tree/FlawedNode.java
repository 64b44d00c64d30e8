package dev.typedcodec.internal.bind.tree;

import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Keys;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Rejection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value that was found wrong before binding, so that its problem is reported in its place among the others. */
public record FlawedNode(Rejection rejection, @Nullable Origin origin) implements Node {

    public static FlawedNode of(Code code, String message, @Nullable Origin origin) {
        return new FlawedNode(Rejection.of(code, message, origin), origin);
    }

    @Override
    public Kind kind() {
        return Kind.TEXT;
    }

    @Override
    public String text() {
        throw rejection;
    }

    @Override
    public List<Entry> entries(@Nullable Keys keys) {
        throw rejection;
    }

    @Override
    public List<Node> elements() {
        throw rejection;
    }

    @Override
    public Rejection mismatch(String expected) {
        return rejection;
    }
}
