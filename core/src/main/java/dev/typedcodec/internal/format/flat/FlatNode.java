package dev.typedcodec.internal.format.flat;

import dev.typedcodec.internal.bind.tree.FlawedNode;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.ValueNode;
import dev.typedcodec.internal.model.KeyShape;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Keys;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Rejection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that was given at one key and below it. A key may have both values ({@code a=1}) and children ({@code a.b=2}).
 * Children are an object, and also a list if their keys are indexes.
 */
public final class FlatNode implements Node {

    /** Up to this many children, a search costs less than a map. */
    private static final int FEW = 12;

    private final Segment segment;
    private final @Nullable Node first;
    private List<Node> leaves = List.of();
    private List<FlatNode> children = List.of();
    private @Nullable Map<String, FlatNode> byKey;
    private @Nullable FlatNode appended;

    FlatNode(Segment segment, @Nullable Node first) {
        this.segment = segment;
        this.first = first;
    }

    /** This node's key in its parent, as it was first written. */
    public Segment segment() {
        return segment;
    }

    /** The values given for this very key.  */
    public List<Node> leaves() {
        return leaves;
    }

    /** The keys below this one, in input order.  */
    public List<FlatNode> children() {
        return children;
    }

    /** The problem of an index that lies beyond the next free one, under that index. */
    public Rejection gap(int nextFree) {
        String message = "must not leave a gap in the list; the next free index is " + nextFree;
        return Rejection.of(Code.LIMIT, message, origin()).under(segment.key());
    }

    @Override
    public Kind kind() {
        if (isSingle()) {
            return leaves.get(0).kind();
        }
        if (children.isEmpty()) {
            return leaves.isEmpty() ? Kind.OBJECT : Kind.LIST;
        }
        return children.stream().allMatch(child -> child.segment.isIndex()) ? Kind.LIST : Kind.OBJECT;
    }

    @Override
    public String text() {
        return isSingle() ? leaves.get(0).text() : Node.super.text();
    }

    @Override
    public @Nullable List<Entry> entries(@Nullable Keys keys) {
        if (isSingle()) {
            return leaves.get(0).entries(keys);
        }
        if (appended != null || hasValue() || (children.isEmpty() && !leaves.isEmpty())) {
            return null;
        }
        return FlatEntries.of(children, keys);
    }

    @Override
    public @Nullable List<Entry> dottedEntries(String key, Shape values) {
        return DottedKeys.of(key, this, KeyShape.of(values));
    }

    @Override
    public @Nullable List<Node> elements() {
        return isSingle() ? leaves.get(0).elements() : FlatElements.of(this);
    }

    @Override
    public Node resolved() {
        return isSingle() ? leaves.get(0).resolved() : this;
    }

    @Override
    public @Nullable Rejection mismatch(String expected) {
        if (isSingle()) {
            return leaves.get(0).mismatch(expected);
        }
        if (hasValue() && !children.isEmpty()) {
            return Rejection.of(Code.DUPLICATE_KEY, "must be given either whole or in parts, not both", origin());
        }
        return leaves.size() > 1 ? Rejection.of(Code.DUPLICATE_KEY, "must be given only once", origin()) : null;
    }

    @Override
    public @Nullable Origin origin() {
        Node witness = leaves.isEmpty() ? first : leaves.get(leaves.size() - 1);
        return witness == null ? null : witness.origin();
    }

    /** The value itself where there is just one, so that a finished value such as a file is recognised. */
    Node simplest() {
        return isSingle() ? leaves.get(0) : this;
    }

    /** Whether a value was given that is more than a form's empty field. */
    boolean hasValue() {
        for (Node leaf : leaves) {
            if (!isBlank(leaf)) {
                return true;
            }
        }
        return false;
    }

    /** This node with other children. */
    FlatNode with(List<FlatNode> others) {
        FlatNode copy = new FlatNode(segment, first);
        copy.leaves = leaves;
        others.forEach(copy::adopt);
        return copy;
    }

    @Nullable
    FlatNode child(Segment key) {
        if (key.form() == Segment.Form.APPEND) {
            return appended;
        }
        if (byKey != null) {
            return byKey.get(key.key());
        }
        for (FlatNode child : children) {
            if (child.segment.key().equals(key.key()) && child.segment.form() != Segment.Form.APPEND) {
                return child;
            }
        }
        return null;
    }

    FlatNode adopt(FlatNode child) {
        if (children.isEmpty()) {
            children = new ArrayList<>(2);
        }
        children.add(child);
        if (child.segment.form() == Segment.Form.APPEND) {
            appended = child;
        }
        if (children.size() > FEW) {
            index(byKey == null ? children : List.of(child));
        }
        return child;
    }

    private void index(List<FlatNode> added) {
        if (byKey == null) {
            byKey = new HashMap<>();
        }
        for (FlatNode child : added) {
            if (child.segment.form() != Segment.Form.APPEND) {
                byKey.put(child.segment.key(), child);
            }
        }
    }

    void addLeaf(Node leaf) {
        if (leaves.isEmpty()) {
            leaves = List.of(leaf);
            return;
        }
        if (leaves.size() == 1) {
            leaves = new ArrayList<>(leaves);
        }
        leaves.add(leaf);
    }

    private boolean isSingle() {
        return children.isEmpty() && leaves.size() == 1;
    }

    /** Whether the value is text that can be looked at without encoding it and without a problem. */
    static boolean isText(Node leaf) {
        return !(leaf instanceof ValueNode || leaf instanceof FlawedNode) && leaf.kind() == Kind.TEXT;
    }

    private static boolean isBlank(Node leaf) {
        return isText(leaf) && leaf.text().isEmpty();
    }
}
