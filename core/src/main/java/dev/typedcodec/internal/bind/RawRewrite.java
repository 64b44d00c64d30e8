package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.bind.tree.ListNode;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.Nodes;
import dev.typedcodec.internal.bind.tree.ObjectNode;
import dev.typedcodec.internal.bind.tree.ScalarNode;
import dev.typedcodec.internal.bind.tree.TreeInput;
import dev.typedcodec.internal.bind.tree.ValueNode;
import dev.typedcodec.internal.model.Call;
import dev.typedcodec.internal.model.Shapes;
import dev.typedcodec.spi.Dialect;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Rejection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives an object's raw keys and values to its {@code @BeforeDecode} hooks. */
final class RawRewrite {

    private RawRewrite() {}

    /** The input from which to read the object as the hooks left it. */
    static Input apply(List<Call> hooks, Input in, ObjectRules rules) {
        Node node = Nodes.buffer(in);
        List<Node.Entry> entries = node.entries(rules.keys);
        if (entries == null) {
            return TreeInput.of(node, in);
        }
        Map<String, Node> given = new HashMap<>();
        RawMap raw = new RawMap(entry -> plain(entry, in));
        List<Node.Entry> apart = new ArrayList<>();
        for (Node.Entry entry : entries) {
            int index = rules.keys.indexOf(entry.key());
            boolean hidden = entry.value() instanceof ValueNode
                    && index >= 0
                    && index < rules.members.length
                    && !rules.isReadable(index);
            if (hidden || given.putIfAbsent(entry.key(), entry.value()) != null) {
                apart.add(entry);
            } else {
                raw.held().put(entry.key(), entry);
            }
        }
        List<Node.Entry> rewritten = new ArrayList<>();
        run(hooks, raw, node, rules).forEach((key, value) -> {
            String name = String.valueOf(key);
            rewritten.add(
                    value instanceof Node.Entry unread
                            ? unread
                            : new Node.Entry(name, nodeOf(value, given.get(name), given.values(), in, rules.engine)));
        });
        rewritten.addAll(apart);
        return TreeInput.of(new ObjectNode(rewritten, node::origin, node::endOrigin), in);
    }

    private static Map<?, ?> run(List<Call> hooks, RawMap raw, Node node, ObjectRules rules) {
        Map<?, ?> map = raw;
        try {
            for (Call hook : hooks) {
                Map<?, ?> modifiable = map == raw ? raw : new LinkedHashMap<>(map);
                map = hook.invoke(modifiable) instanceof Map<?, ?> other ? other : modifiable;
            }
            return map == raw ? raw.held() : map;
        } catch (Throwable thrown) {
            Rejection rejection =
                    Failures.of(thrown, node.origin(), raw.held().values().toArray());
            boolean secret = rules.shape.slots().stream().anyMatch(Shapes::holdsSecret);
            throw secret ? Secrets.of(node).hideIn(rejection) : rejection;
        }
    }

    /** A value that the hooks did not touch keeps its node, and so its position and its way of being read. */
    private static Node nodeOf(
            @Nullable Object value, @Nullable Node before, Collection<Node> given, Input in, Engine engine) {
        if (before != null && Objects.deepEquals(plain(new Node.Entry("", before), in), value)) {
            return before;
        }
        boolean textSource =
                in.dialect() != Dialect.COMPLETE || given.stream().limit(8).anyMatch(node -> node.kind() == Kind.TEXT);
        Node node = engine.plainNode(value);
        return textSource ? asText(node, engine) : node;
    }

    private static Node asText(Node node, Engine engine) {
        if (node instanceof ObjectNode object) {
            return ObjectNode.of(
                    object.entries().stream()
                            .map(entry -> new Node.Entry(entry.key(), asText(entry.value(), engine)))
                            .toList(),
                    null);
        }
        if (node instanceof ListNode list) {
            return ListNode.of(
                    list.elements().stream()
                            .map(element -> asText(element, engine))
                            .toList(),
                    null);
        }
        boolean scalar = node instanceof ScalarNode && node.kind() != Kind.NULL;
        return scalar ? engine.wiring().literalText(node.text(), engine.limits()) : node;
    }

    private static @Nullable Object plain(Node.Entry entry, Input in) {
        try {
            return PlainValues.read(TreeInput.of(entry.value(), in));
        } catch (Rejection rejection) {
            throw rejection.under(entry.key());
        }
    }
}
