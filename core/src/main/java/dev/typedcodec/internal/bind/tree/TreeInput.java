package dev.typedcodec.internal.bind.tree;

import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Dialect;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Keys;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Rejection;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a tree of nodes. */
public final class TreeInput implements Input {

    private final Rules rules;
    private final int outerDepth;
    private final Deque<Frame> frames = new ArrayDeque<>(4);

    /** The next value, or the one that was last consumed. */
    private Node current;

    private boolean justLeft;
    private String key = "";

    public TreeInput(Node root, Dialect dialect, Limits limits) {
        this(root, new Rules(dialect, limits, false, false, new HashMap<>(0)), 0);
    }

    private TreeInput(Node root, Rules rules, int outerDepth) {
        this.rules = rules;
        this.outerDepth = outerDepth;
        this.current = rules.resolving ? root.resolved() : root;
    }

    /** An input for an overlay, in which an unknown key is a problem whatever the options and the type say. */
    public static TreeInput refusingUnknownKeys(Node root, Dialect dialect, Limits limits) {
        return new TreeInput(root, new Rules(dialect, limits, true, false, new HashMap<>(0)), 0);
    }

    /** An input for a node that came out of another input, under that input's rules. */
    public static TreeInput of(Node node, Input source) {
        return source instanceof TreeInput tree
                ? new TreeInput(node, tree.rules, tree.depth())
                : new TreeInput(node, source.dialect(), source.limits());
    }

    /** Like {@link #of}, but text is only what its format takes it for, so that YAML's {@code 7} is no string. */
    public TreeInput resolving(Node node) {
        Rules resolving = new Rules(rules.dialect, rules.limits, rules.refusesUnknownKeys, true, rules.memory);
        return new TreeInput(node, resolving, depth());
    }

    public boolean refusesUnknownKeys() {
        return rules.refusesUnknownKeys;
    }

    /** The next value, which is not consumed. */
    public Node peekNode() {
        return current;
    }

    /** What a reader made of a node, if it has said so in this input or in one that shares its rules. */
    public @Nullable Object recall(Object reader, Node node) {
        return rules.memory.get(new Reading(reader, node, rules.resolving));
    }

    public void remember(Object reader, Node node, Object outcome) {
        rules.memory.put(new Reading(reader, node, rules.resolving), outcome);
    }

    @Override
    public Kind peek() {
        return current.kind();
    }

    @Override
    public void beginObject() {
        enter(current.entries(null), "an object");
    }

    @Override
    public void beginObject(Keys keys) {
        enter(current.entries(keys), "an object");
    }

    @Override
    public @Nullable String nextKey() {
        if (!(next() instanceof Node.Entry entry)) {
            return null;
        }
        moveTo(entry.value());
        key = entry.key();
        return key;
    }

    @Override
    public String unknownKey() {
        return key;
    }

    @Override
    public void beginList() {
        enter(current.elements(), "a list");
    }

    @Override
    public boolean nextElement() {
        if (!(next() instanceof Node element)) {
            return false;
        }
        moveTo(element);
        return true;
    }

    @Override
    public String readText() {
        return current.text();
    }

    @Override
    public long readLong(long min, long max) {
        current = current.asNumber();
        return Input.super.readLong(min, max);
    }

    @Override
    public double readDouble() {
        current = current.asNumber();
        return Input.super.readDouble();
    }

    @Override
    public float readFloat() {
        current = current.asNumber();
        return Input.super.readFloat();
    }

    @Override
    public BigDecimal readBigDecimal() {
        current = current.asNumber();
        return Input.super.readBigDecimal();
    }

    @Override
    public BigInteger readBigInteger() {
        current = current.asNumber();
        return Input.super.readBigInteger();
    }

    @Override
    public void skip() {
        // Moving to the next key or element is all that consumes a node.
    }

    @Override
    public Rejection mismatch(String expected) {
        Rejection own = current.mismatch(expected);
        return own != null ? own : Input.super.mismatch(expected);
    }

    @Override
    public @Nullable Origin origin() {
        return justLeft ? current.endOrigin() : current.origin();
    }

    @Override
    public Dialect dialect() {
        return rules.dialect;
    }

    @Override
    public Limits limits() {
        return rules.limits;
    }

    private int depth() {
        return outerDepth + frames.size();
    }

    private void enter(@Nullable List<?> parts, String expected) {
        if (parts == null) {
            throw mismatch(expected);
        }
        if (depth() >= rules.limits.maxDepth()) {
            throw OverLimit.depth(rules.limits, current.origin());
        }
        frames.push(new Frame(current, parts.iterator()));
    }

    private @Nullable Object next() {
        Iterator<?> parts = frames.element().parts;
        if (parts.hasNext()) {
            return parts.next();
        }
        current = frames.pop().owner;
        justLeft = true;
        return null;
    }

    private void moveTo(Node node) {
        current = rules.resolving ? node.resolved() : node;
        justLeft = false;
    }

    private record Frame(Node owner, Iterator<?> parts) {}

    private record Rules(
            Dialect dialect,
            Limits limits,
            boolean refusesUnknownKeys,
            boolean resolving,
            Map<Reading, Object> memory) {}

    private record Reading(Object reader, Node node, boolean resolving) {

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Reading that
                    && reader == that.reader
                    && node == that.node
                    && resolving == that.resolving;
        }

        @Override
        public int hashCode() {
            return 31 * System.identityHashCode(reader) + System.identityHashCode(node);
        }
    }
}
