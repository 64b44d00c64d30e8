package dev.typedcodec.internal.format.query;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.OverLimit;
import dev.typedcodec.internal.bind.tree.ValueCount;
import dev.typedcodec.internal.format.flat.FlatTree;
import dev.typedcodec.internal.format.flat.KeyPath;
import dev.typedcodec.option.Limits;
import dev.typedcodec.spi.Rejection;

/** Gathers parameters into a tree. */
final class QueryParser {

    private final FlatTree tree = new FlatTree();
    private final Limits limits;
    private final ValueCount values;

    QueryParser(Limits limits) {
        this.limits = limits;
        this.values = new ValueCount(limits);
    }

    Node parse(String input) {
        if (input.length() > limits.maxSize()) {
            throw OverLimit.size(limits);
        }
        int start = input.startsWith("?") ? 1 : 0;
        while (start < input.length()) {
            int ampersand = input.indexOf('&', start);
            int end = ampersand < 0 ? input.length() : ampersand;
            int equals = start;
            while (equals < end && input.charAt(equals) != '=') {
                equals++;
            }
            if (end > start) {
                add(name(input, start, equals), QueryValue.decode(input, Math.min(equals + 1, end), end));
            }
            start = end + 1;
        }
        return root();
    }

    void add(String name, Node value) {
        int before = tree.weight();
        tree.add(KeyPath.parseOrName(name, null, limits), value);
        values.add(tree.weight() - before, tree.weight() == before ? 0 : name.length());
        if (value instanceof QueryValue text) {
            values.add(text.mostElements(), text.text().length());
        } else {
            // A malformed value holds its problem.
            values.add(3, 0);
        }
    }

    Node root() {
        return tree.root();
    }

    private static String name(String input, int start, int end) {
        try {
            return PercentDecoder.decode(input, start, end);
        } catch (Rejection malformed) {
            // As it stands it is one more unknown key, which need not fail the rest.
            return input.substring(start, end);
        }
    }
}
