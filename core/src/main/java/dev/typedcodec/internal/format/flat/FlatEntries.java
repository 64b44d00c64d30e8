package dev.typedcodec.internal.format.flat;

import dev.typedcodec.internal.bind.tree.ListNode;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.ValueNode;
import dev.typedcodec.internal.model.Commas;
import dev.typedcodec.internal.model.KeyShape;
import dev.typedcodec.spi.Keys;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sees a key's children as an object. A name such as {@code page.size} was split as a path, and is joined again. */
final class FlatEntries {

    /** Bounds the search for a joined name, which would otherwise be repeated to the bottom at every level. */
    private static final int MOST_STEPS_IN_A_NAME = 8;

    private static final int LONGEST_NAME = 200;

    private FlatEntries() {}

    static List<Node.Entry> of(List<FlatNode> children, @Nullable Keys keys) {
        List<Node.Entry> entries = new ArrayList<>(children.size());
        for (FlatNode child : children) {
            String name = child.segment().key();
            if (keys == null || child.children().isEmpty()) {
                entries.add(entry(name, child, keys));
                continue;
            }
            int position = entries.size();
            FlatNode rest = withoutJoinedNames(child, name, 1, keys, entries);
            if (rest == null) {
                continue;
            }
            if (!rest.leaves().isEmpty() && hint(name, keys, KeyShape.class) == KeyShape.SCALAR) {
                // In sort=name&sort.dir=up the second key is one that no member has.
                rest.children().forEach(stray -> entries.add(new Node.Entry(name + stray.segment(), stray)));
                rest = rest.with(List.of());
            }
            entries.add(position, entry(name, rest, keys));
        }
        return entries;
    }

    /** Moves the descendants whose joined names are known to the entries, and gives what is left, if anything is. */
    private static @Nullable FlatNode withoutJoinedNames(
            FlatNode node, String name, int steps, Keys keys, List<Node.Entry> entries) {
        if (node.children().isEmpty() || steps == MOST_STEPS_IN_A_NAME || name.length() > LONGEST_NAME) {
            return node;
        }
        int before = entries.size();
        List<FlatNode> kept = new ArrayList<>(node.children().size());
        for (FlatNode child : node.children()) {
            String joined = name + child.segment();
            FlatNode rest = withoutJoinedNames(child, joined, steps + 1, keys, entries);
            if (rest != null && keys.indexOf(joined) >= 0) {
                entries.add(entry(joined, rest, keys));
            } else if (rest != null) {
                kept.add(rest);
            }
        }
        if (entries.size() == before) {
            return node;
        }
        return kept.isEmpty() && node.leaves().isEmpty() ? null : node.with(kept);
    }

    private static Node.Entry entry(String name, FlatNode node, @Nullable Keys keys) {
        Node value = node.simplest();
        if (value instanceof ValueNode file && !file.isCarried() && hint(name, keys, KeyShape.class) == KeyShape.LIST) {
            value = ListNode.of(List.of(file), null);
        } else if (CommaList.suits(node) && hint(name, keys, Commas.class) == Commas.SEPARATE) {
            value = new CommaList(node);
        }
        return new Node.Entry(name, value);
    }

    private static <H> @Nullable H hint(String name, @Nullable Keys keys, Class<H> type) {
        int index = keys == null ? Keys.UNKNOWN : keys.indexOf(name);
        return keys == null || index < 0 ? null : keys.get(index).hint(type);
    }
}
