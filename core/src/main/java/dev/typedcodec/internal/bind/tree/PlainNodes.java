package dev.typedcodec.internal.bind.tree;

import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Code;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.type.Omittable;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Sees plain maps, lists and scalars as nodes. Their kinds are strict, as in JSON. */
public final class PlainNodes {

    private final Limits limits;
    private final Function<Object, Node> encoder;

    /** The encoder gives the nodes of any other object, such as a date or a record. */
    public PlainNodes(Limits limits, Function<Object, Node> encoder) {
        this.limits = limits;
        this.encoder = encoder;
    }

    public Node of(@Nullable Object value) {
        try {
            return of(value, 0);
        } catch (StackOverflowError e) {
            throw OverLimit.stack();
        }
    }

    private Node of(@Nullable Object value, int depth) {
        if (value == null) {
            return ScalarNode.ofNull(null);
        }
        if (value instanceof Omittable<?> omittable) {
            return omittable.isOmitted()
                    ? FlawedNode.of(Code.MISSING, "cannot be omitted here", null)
                    : of(omittable.get(), depth);
        }
        if (value instanceof Node node) {
            return node;
        }
        if (value instanceof CharSequence || value instanceof Character) {
            return ScalarNode.of(Kind.STRING, value.toString(), null);
        }
        if (value instanceof Boolean) {
            return ScalarNode.of(Kind.BOOLEAN, value.toString(), null);
        }
        if (value instanceof Number number) {
            boolean floating = number instanceof Double || number instanceof Float;
            boolean finite = !floating || Double.isFinite(number.doubleValue());
            return ScalarNode.of(finite ? Kind.NUMBER : Kind.STRING, number.toString(), null);
        }
        if (value instanceof byte[] bytes) {
            return ScalarNode.of(Kind.BYTES, Base64.getEncoder().encodeToString(bytes), null);
        }
        if (value instanceof Map<?, ?>
                || value instanceof Collection<?>
                || value.getClass().isArray()) {
            if (depth >= limits.maxDepth()) {
                throw OverLimit.depth(limits, null);
            }
            return value instanceof Map<?, ?> map ? object(map, depth + 1) : list(value, depth + 1);
        }
        return ValueNode.given(value, () -> encoder.apply(value));
    }

    private Node object(Map<?, ?> map, int depth) {
        List<Node.Entry> entries = new ArrayList<>(map.size());
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            if (entry.getValue() instanceof Omittable<?> omittable && omittable.isOmitted()) {
                continue;
            }
            Node key = of(entry.getKey(), depth);
            if (key.kind() == Kind.NULL || key.kind() == Kind.OBJECT || key.kind() == Kind.LIST) {
                return FlawedNode.of(Code.TYPE, "must have only scalars as keys", null);
            }
            entries.add(new Node.Entry(key.text(), of(entry.getValue(), depth)));
        }
        return ObjectNode.of(entries, null);
    }

    private Node list(Object collectionOrArray, int depth) {
        List<Node> elements = new ArrayList<>();
        if (collectionOrArray instanceof Collection<?> collection) {
            collection.forEach(element -> elements.add(of(element, depth)));
        } else {
            for (int i = 0; i < Array.getLength(collectionOrArray); i++) {
                elements.add(of(Array.get(collectionOrArray, i), depth));
            }
        }
        return ListNode.of(elements, null);
    }
}
