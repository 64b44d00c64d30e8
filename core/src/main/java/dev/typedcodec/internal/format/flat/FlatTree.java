package dev.typedcodec.internal.format.flat;

import dev.typedcodec.internal.bind.tree.Node;

/** Gathers values under flat keys into one tree, in the order in which they come. */
public final class FlatTree {

    /** What it means when a key comes again. */
    public enum Repeats {
        /** The later value wins, as in a dotlist. The earlier ones are kept in {@link FlatNode#layers()}. */
        LATER_WINS,
        /** The values make a list, as in a query. Where no list is asked for, they are a duplicate key. */
        MAKE_A_LIST
    }

    private final Repeats repeats;
    private final FlatNode root = new FlatNode(new Segment("", Segment.Form.NAME), null);
    private int keys;
    private int branches;

    public FlatTree(Repeats repeats) {
        this.repeats = repeats;
    }

    /** Puts a value at a path. The branches that this makes take the value's origin. */
    public void add(KeyPath path, Node leaf) {
        boolean laterWins = repeats == Repeats.LATER_WINS;
        FlatNode node = root;
        for (Segment segment : path.segments()) {
            boolean appends = laterWins && segment.form() == Segment.Form.APPEND;
            FlatNode known = appends ? null : node.child(segment);
            branches += node.children().isEmpty() ? 1 : 0;
            keys += known == null ? 1 : 0;
            node = known != null ? known : node.adopt(new FlatNode(segment, leaf));
        }
        if (laterWins) {
            node.startLayer();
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
