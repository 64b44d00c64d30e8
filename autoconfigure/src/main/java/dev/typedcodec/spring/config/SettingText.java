package dev.typedcodec.spring.config;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.ScalarNode;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Keys;
import dev.typedcodec.spi.Kind;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The text of a setting. Where no type is declared it is what Boot would give: a string, unless a parser has made
 * something else of it.
 *
 * @param literal the text as the core reads a property's
 */
record SettingText(Setting setting, Node literal) implements Node {

    @Override
    public Kind kind() {
        return Kind.TEXT;
    }

    @Override
    public String text() {
        return literal.text();
    }

    @Override
    public @Nullable List<Entry> entries(@Nullable Keys keys) {
        return literal.entries(keys);
    }

    @Override
    public @Nullable List<Node> elements() {
        String text = text().strip();
        // Such as [::1]:80,[::2]:80, which starts with a bracket and yet is no flow list.
        if (text.startsWith("[") && text.contains("]") && (!text.endsWith("]") || isSeveral(text))) {
            return Stream.of(text.split(",", -1))
                    .<Node>map(part -> ScalarNode.of(Kind.TEXT, part.strip(), origin()))
                    .toList();
        }
        return literal.elements();
    }

    @Override
    public Node resolved() {
        Object value = setting.value();
        if (value instanceof Boolean || value instanceof Number) {
            return ScalarNode.of(value instanceof Boolean ? Kind.BOOLEAN : Kind.NUMBER, value.toString(), origin());
        }
        Node flow = setting.source().kind() == SourceKind.ARGUMENTS ? literal.resolved() : literal;
        return flow.kind() == Kind.OBJECT || flow.kind() == Kind.LIST
                ? flow
                : ScalarNode.of(Kind.STRING, text(), origin());
    }

    @Override
    public Origin origin() {
        return setting.origin();
    }

    private static boolean isSeveral(String text) {
        int close = text.indexOf(']');
        return close < text.length() - 1
                && text.lastIndexOf('[', close) == 0
                && text.indexOf('"') < 0
                && text.indexOf('\'') < 0;
    }
}
