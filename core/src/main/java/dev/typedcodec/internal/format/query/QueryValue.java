package dev.typedcodec.internal.format.query;

import dev.typedcodec.internal.bind.tree.FlawedNode;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Keys;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Rejection;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One parameter's value: a scalar, and a list of what stands between its unescaped commas. */
final class QueryValue implements Node {

    private final String text;
    private final @Nullable Supplier<List<Node>> splitter;
    private @Nullable List<Node> parts;

    /** A value that is a list of one. */
    QueryValue(String text) {
        this(text, null);
    }

    private QueryValue(String text, @Nullable Supplier<List<Node>> splitter) {
        this.text = text;
        this.splitter = splitter;
    }

    /** The value in a part of the input. If it cannot be decoded, that is a problem only for whoever reads it. */
    static Node decode(String input, int start, int end) {
        try {
            String text = PercentDecoder.decode(input, start, end);
            return new QueryValue(text, text.indexOf(',') < 0 ? null : () -> split(input.substring(start, end)));
        } catch (Rejection malformed) {
            return new FlawedNode(malformed, null);
        }
    }

    /** How many elements this has if every comma separates two. */
    int mostElements() {
        int count = 1;
        for (int comma = text.indexOf(','); comma >= 0; comma = text.indexOf(',', comma + 1)) {
            count++;
        }
        return count;
    }

    @Override
    public Kind kind() {
        return Kind.TEXT;
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public @Nullable List<Entry> entries(@Nullable Keys keys) {
        return text.isEmpty() ? List.of() : null;
    }

    @Override
    public List<Node> elements() {
        if (splitter == null) {
            return text.isEmpty() ? List.of() : List.of(this);
        }
        if (parts == null) {
            parts = splitter.get();
        }
        return parts;
    }

    @Override
    public @Nullable Origin origin() {
        return null;
    }

    private static List<Node> split(String raw) {
        List<Node> parts = new ArrayList<>();
        for (String part : raw.split(",", -1)) {
            parts.add(new QueryValue(PercentDecoder.decode(part, 0, part.length())));
        }
        return parts;
    }
}
