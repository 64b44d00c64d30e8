package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.model.DeclaredName;
import dev.typedcodec.internal.text.Spelling;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Keys;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Rejection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lets a default name members as Java does, so that it holds whatever the naming of the codec. */
final class RelaxedNode implements Node {

    private final Node node;
    private final Map<Node, Node> children = new IdentityHashMap<>();

    RelaxedNode(Node node) {
        this.node = node;
    }

    @Override
    public Kind kind() {
        return node.kind();
    }

    @Override
    public String text() {
        return node.text();
    }

    @Override
    public @Nullable List<Entry> entries(@Nullable Keys keys) {
        List<Entry> entries = node.entries(keys);
        return entries == null
                ? null
                : entries.stream()
                        .map(entry -> new Entry(wireName(entry.key(), keys), child(entry.value())))
                        .toList();
    }

    @Override
    public @Nullable List<Node> elements() {
        List<Node> elements = node.elements();
        return elements == null ? null : elements.stream().map(this::child).toList();
    }

    @Override
    public Node resolved() {
        return child(node.resolved());
    }

    @Override
    public @Nullable Rejection mismatch(String expected) {
        return node.mismatch(expected);
    }

    @Override
    public @Nullable Origin origin() {
        return null;
    }

    private Node child(Node child) {
        return children.computeIfAbsent(child, RelaxedNode::new);
    }

    private static String wireName(String given, @Nullable Keys keys) {
        if (keys == null || keys.indexOf(given) != Keys.UNKNOWN) {
            return given;
        }
        for (int i = 0; i < keys.size(); i++) {
            DeclaredName declared = keys.get(i).hint(DeclaredName.class);
            if (declared != null && Spelling.relaxed(declared.name()).equals(Spelling.relaxed(given))) {
                return keys.get(i).name();
            }
        }
        return given;
    }
}
