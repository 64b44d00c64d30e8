package dev.typedcodec.internal.bind.tree;

import dev.typedcodec.option.Limits;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Output;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Collects what is written into a tree of nodes. */
public final class NodeOutput implements Output {

    private final Limits limits;
    private final Deque<Open> open = new ArrayDeque<>();
    private String key = "";
    private @Nullable Node root;

    public NodeOutput(Limits limits) {
        this.limits = limits;
    }

    /** The value that was written. */
    public Node root() {
        return Objects.requireNonNull(root, "Nothing was written");
    }

    @Override
    public void beginObject() {
        List<Node.Entry> entries = new ArrayList<>();
        begin(ObjectNode.of(entries, null), (name, value) -> entries.add(new Node.Entry(name, value)));
    }

    @Override
    public void key(String name) {
        key = name;
    }

    @Override
    public void endObject() {
        open.pop();
    }

    @Override
    public void beginList() {
        List<Node> elements = new ArrayList<>();
        begin(ListNode.of(elements, null), (name, value) -> elements.add(value));
    }

    @Override
    public void endList() {
        open.pop();
    }

    @Override
    public void writeNull() {
        add(ScalarNode.ofNull(null));
    }

    @Override
    public void writeString(String value) {
        add(ScalarNode.of(Kind.STRING, value, null));
    }

    @Override
    public void writeBoolean(boolean value) {
        add(ScalarNode.of(Kind.BOOLEAN, Boolean.toString(value), null));
    }

    @Override
    public void writeNumber(String literal) {
        add(ScalarNode.of(Kind.NUMBER, literal, null));
    }

    private void begin(Node container, Open parts) {
        if (open.size() >= limits.maxDepth()) {
            throw OverLimit.depth(limits, null);
        }
        add(container);
        open.push(parts);
    }

    private void add(Node node) {
        if (open.isEmpty()) {
            root = node;
        } else {
            open.element().add(key, node);
        }
    }

    private interface Open {
        void add(String key, Node value);
    }
}
