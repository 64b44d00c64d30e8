package dev.typedcodec.internal.format.yaml;

import dev.typedcodec.internal.bind.tree.FlawedNode;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.ObjectNode;
import dev.typedcodec.internal.bind.tree.ScalarNode;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Keys;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Rejection;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Text as it was typed, which is parsed only if a list or an object is asked of it. */
final class TypedText implements Node {

    private static final Pattern NUMBER = Pattern.compile("-?+(?:0|[1-9]\\d*+)(?:\\.\\d++)?+(?:[eE][+-]?+\\d++)?+");

    private final String text;
    private final YamlSource source;
    private final Function<String, Node> partReader;
    private @Nullable Node flow;
    private @Nullable List<Node> parts;

    /** The part reader gives the node for the text between two commas. */
    TypedText(String text, YamlSource source, Function<String, Node> partReader) {
        this.text = text;
        this.source = source;
        this.partReader = partReader;
    }

    /** What a scalar is where no type is declared. Only JSON's spellings count, so {@code 007} keeps its zeros. */
    static Kind kindOf(String text) {
        if (text.equals("true") || text.equals("false")) {
            return Kind.BOOLEAN;
        }
        return NUMBER.matcher(text).matches() ? Kind.NUMBER : Kind.STRING;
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
        if (text.isBlank()) {
            return List.of();
        }
        return opensWith("{") ? flow().entries(keys) : null;
    }

    @Override
    public @Nullable List<Node> elements() {
        if (text.isBlank()) {
            return List.of();
        }
        if (opensWith("[")) {
            return flow().elements();
        }
        if (opensWith("{") && flow() instanceof ObjectNode) {
            return null;
        }
        if (parts == null) {
            source.values().add(1 + text.chars().filter(c -> c == ',').count(), 0);
            parts = Stream.of(text.split(",", -1))
                    .map(String::strip)
                    .map(partReader)
                    .toList();
        }
        return parts;
    }

    @Override
    public Node resolved() {
        boolean structured = (opensWith("[") || opensWith("{")) && !(flow() instanceof FlawedNode);
        return structured ? flow() : ScalarNode.of(kindOf(text), text, origin());
    }

    @Override
    public @Nullable Origin origin() {
        return source.whole();
    }

    private boolean opensWith(String bracket) {
        return text.stripLeading().startsWith(bracket);
    }

    private Node flow() {
        if (flow == null) {
            try {
                flow = YamlComposer.compose(text.strip(), source);
            } catch (Rejection rejection) {
                if (rejection.isFatal()) {
                    throw rejection;
                }
                flow = new FlawedNode(rejection, origin());
            }
        }
        return flow;
    }
}
