package dev.typedcodec.internal.format.yaml;

import dev.typedcodec.internal.bind.tree.FlawedNode;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.ScalarNode;
import dev.typedcodec.internal.bind.tree.ValueCount;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Rejection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value as text: a default, an override or a property. A scalar is taken as typed, and a list or an object is YAML
 * flow, such as {@code [1, 2]}. The declared type decides which of them the text is.
 */
public final class ValueText {

    private ValueText() {}

    /** The text of a default or an override, in which a bare {@code null} and a wholly quoted string are read too. */
    public static Node of(String text, @Nullable Origin origin, Limits limits) {
        return of(text, origin, limits, new ValueCount(limits));
    }

    /** The same, for one of several texts whose values count together. */
    public static Node of(String text, @Nullable Origin origin, Limits limits, ValueCount values) {
        if (text.equals("null")) {
            return ScalarNode.ofNull(origin);
        }
        YamlSource source = new YamlSource(null, origin, limits, values);
        if (!isWhollyQuoted(text)) {
            return new TypedText(text, source, part -> of(part, origin, limits, values));
        }
        try {
            return new QuotedText(YamlComposer.compose(text, source).text(), origin);
        } catch (Rejection malformed) {
            return new FlawedNode(malformed, origin);
        }
    }

    /** The text of a property, in which {@code null} and quotes are characters like any other. */
    public static Node literal(String text, @Nullable Origin origin, Limits limits) {
        return literal(text, new YamlSource(null, origin, limits, new ValueCount(limits)));
    }

    /** The text, on one line, that {@link #of} reads as this value, whether or not a type is declared for it. */
    public static String spell(Node value) {
        Kind kind = value.kind();
        if (kind == Kind.STRING || kind == Kind.BYTES) {
            return standsBare(value.text()) ? value.text() : YamlSpelling.quoted(value.text());
        }
        StringBuilder flow = new StringBuilder();
        appendFlow(value, flow);
        return flow.toString();
    }

    private static Node literal(String text, YamlSource source) {
        return new TypedText(text, source, part -> literal(part, source));
    }

    private static void appendFlow(Node value, StringBuilder flow) {
        String separator = "";
        switch (value.kind()) {
            case OBJECT -> {
                flow.append('{');
                for (Node.Entry entry : Objects.requireNonNull(value.entries(null))) {
                    String key = YamlSpelling.string(entry.key());
                    flow.append(separator).append(YamlSpelling.isLongKey(key) ? "? " : "");
                    appendFlow(entry.value(), flow.append(key).append(": "));
                    separator = ", ";
                }
                flow.append('}');
            }
            case LIST -> {
                flow.append('[');
                for (Node element : Objects.requireNonNull(value.elements())) {
                    appendFlow(element, flow.append(separator));
                    separator = ", ";
                }
                flow.append(']');
            }
            case NULL -> flow.append("null");
            case NUMBER, BOOLEAN -> flow.append(value.text());
            default -> flow.append(YamlSpelling.string(value.text()));
        }
    }

    private static boolean standsBare(String text) {
        return !text.isEmpty()
                && !text.equals("null")
                && "\"'[{".indexOf(text.charAt(0)) < 0
                && text.strip().length() == text.length()
                && TypedText.kindOf(text) == Kind.STRING
                && text.codePoints().noneMatch(YamlSpelling::needsEscape);
    }

    /** Whether the quote that opens the text is closed by its last character, and no sooner. */
    private static boolean isWhollyQuoted(String text) {
        if (!text.startsWith("\"") && !text.startsWith("'")) {
            return false;
        }
        char quote = text.charAt(0);
        String escape = quote == '"' ? "\\" : "''";
        int i = 1;
        while (i < text.length() && (text.charAt(i) != quote || text.startsWith(escape, i))) {
            i += text.startsWith(escape, i) ? 2 : 1;
        }
        return i == text.length() - 1;
    }

    /** Quotes make one scalar of the text, whatever commas and brackets it holds. */
    private record QuotedText(String text, @Nullable Origin origin) implements Node {

        @Override
        public Kind kind() {
            return Kind.TEXT;
        }

        @Override
        public List<Node> elements() {
            return List.of(ScalarNode.of(Kind.TEXT, text, origin));
        }

        @Override
        public Node resolved() {
            return ScalarNode.of(Kind.STRING, text, origin);
        }
    }
}
