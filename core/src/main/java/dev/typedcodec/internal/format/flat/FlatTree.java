package dev.typedcodec.internal.format.flat;

import dev.typedcodec.internal.bind.tree.Node;

/** Gathers values under flat keys into one tree, in the order in which they come. A key may come again. */
public final class FlatTree {

    private final FlatNode root = new FlatNode(new Segment("", Segment.Form.NAME), null);
    private int keys;
    private int branches;

    /** Puts a value at a path. The branches that this makes take the value's origin. */
    public void add(KeyPath path, Node leaf) {

        FlatNode node = root;
        for (Segment segment : path.segments()) {
            FlatNode known = node.child(segment);
            branches += node.children().isEmpty() ? 1 : 0;
            keys += known == null ? 1 : 0;
            node = known != null ? known : node.adopt(new FlatNode(segment, leaf));
        }

        node.addLeaf(leaf);
    }

    /** How many values the tree's own keys and branches count for, by the memory that they take. */
    public int weight() {
        return 2 * (keys + branches);
    }

    /** The tree, which is an empty object if nothing was added. Nothing may be added once it is being read. */
    public FlatNode root() {
        return root;
    }
}
