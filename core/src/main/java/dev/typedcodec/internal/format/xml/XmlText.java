package dev.typedcodec.internal.format.xml;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Kind;
import java.util.List;

/** An attribute's value, or an element's text. */
record XmlText(String text, Origin origin) implements Node {

    @Override
    public Kind kind() {
        return Kind.TEXT;
    }

    @Override
    public List<Node> elements() {
        return text.isBlank() ? List.of() : List.of(this);
    }

    @Override
    public Node asNumber() {
        return switch (text.strip()) {
            case "INF", "+INF" -> new XmlText("Infinity", origin);
            case "-INF" -> new XmlText("-Infinity", origin);
            default -> this;
        };
    }
}
