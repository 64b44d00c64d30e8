package dev.typedcodec.internal.format.flat;

import dev.typedcodec.internal.bind.tree.FlawedNode;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.ValueNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sees a key's values and children as a list: repeated values, or indexes in any order, and then {@code []}. */
final class FlatElements {

    private FlatElements() {}

    /** The elements, or {@code null} if the node cannot be a list. */
    static @Nullable List<Node> of(FlatNode node) {
        List<FlatNode> indexed = new ArrayList<>();
        List<FlatNode> appended = new ArrayList<>();
        for (FlatNode child : node.children()) {
            if (child.segment().form() == Segment.Form.APPEND) {
                appended.add(child);
            } else if (child.segment().position() >= 0 && !node.hasValue()) {
                indexed.add(child);
            } else {
                return null;
            }
        }
        List<Node> elements = inOrder(indexed);
        if (node.children().isEmpty() || node.hasValue()) {
            node.leaves().forEach(leaf -> addParts(leaf, elements));
        }
        for (FlatNode child : appended) {
            if (child.children().isEmpty()) {
                elements.addAll(child.leaves());
            } else {
                elements.add(child);
            }
        }
        return elements;
    }

    private static List<Node> inOrder(List<FlatNode> indexed) {
        indexed.sort(Comparator.comparingInt(child -> child.segment().position()));
        List<Node> elements = new ArrayList<>(indexed.size());
        for (FlatNode child : indexed) {
            if (child.segment().position() != elements.size()) {
                throw child.gap(elements.size());
            }
            elements.add(child.simplest());
        }
        return elements;
    }

    /** One of several values may be a list itself, as in {@code ids=1,2&ids=3}. An empty one is still an element. */
    private static void addParts(Node leaf, List<Node> elements) {
        List<Node> parts = leaf instanceof ValueNode || leaf instanceof FlawedNode ? null : leaf.elements();
        if (parts == null || parts.isEmpty()) {
            elements.add(leaf);
        } else {
            elements.addAll(parts);
        }
    }
}
