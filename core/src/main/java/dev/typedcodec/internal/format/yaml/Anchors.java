package dev.typedcodec.internal.format.yaml;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.OverLimit;
import dev.typedcodec.problem.Code;
import dev.typedcodec.spi.Rejection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.Mark;

/**
 * The anchors of a document, and an account of what its aliases add to it. An alias shares its node, but is decoded
 * anew wherever it stands, so it counts towards size and depth as a copy would.
 */
final class Anchors {

    /** What a value counts for besides its text. */
    private static final int VALUE_SIZE = 8;

    private static final long ALWAYS_ALLOWED = 4L * 1024 * 1024;
    private static final int GREATEST_GROWTH = 100;

    private final YamlSource source;
    private final long allowance;
    private final Map<String, Anchor> byName = new HashMap<>();
    private long size;
    private long repeated;
    private int deepest;

    Anchors(YamlSource source, int length) {
        this.source = source;
        this.allowance = Math.min(source.limits().maxSize(), Math.max(ALWAYS_ALLOWED, (long) GREATEST_GROWTH * length));
    }

    /** Counts a value that has this much text and takes the document to this depth. */
    void count(int length, int depth, Mark mark) {
        if (depth > source.limits().maxDepth()) {
            throw OverLimit.depth(source.limits(), source.origin(mark));
        }
        size += VALUE_SIZE + length;
        deepest = Math.max(deepest, depth);
    }

    /** Counts the entries that a merge key copies. */
    void countMerged(int entries, Mark mark) {
        repeat(entries, mark);
    }

    /** Composes a value, and remembers it under a name. */
    Node define(String name, int depth, Supplier<Node> composing) {
        Anchor anchor = new Anchor();
        byName.put(name, anchor);
        long sizeBefore = size;
        int deepestBefore = deepest;
        deepest = depth;
        Node node = composing.get();
        anchor.node = node;
        anchor.size = size - sizeBefore;
        anchor.height = deepest - depth;
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    /** The value that an alias at this depth stands for. */
    Node resolve(String name, int depth, Mark mark) {
        Anchor anchor = byName.get(name);
        if (anchor == null) {
            throw source.malformed("the alias has no anchor before it; a value that starts with * needs quotes", mark);
        }
        Node node = anchor.node;
        if (node == null) {
            String message = "must not hold an alias inside its own anchor, which would expand without end";
            throw Rejection.fatal(Code.LIMIT, message, source.origin(mark));
        }
        count(0, depth + anchor.height, mark);
        size += anchor.size;
        repeat(anchor.size, mark);
        return node;
    }

    private void repeat(long amount, Mark mark) {
        repeated += amount;
        if (repeated > allowance) {
            String message = "must not grow by more than " + allowance + " bytes through aliases";
            throw Rejection.fatal(Code.LIMIT, message, source.origin(mark));
        }
    }

    private static final class Anchor {
        private @Nullable Node node;
        private long size;
        private int height;
    }
}
