package dev.typedcodec.internal.format.flat;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.ScalarNode;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Rejection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A list whose elements are split at every comma that is left in them. */
record CommaList(FlatNode whole) implements Node {

    /** Whether the node has anything to split. A value under an index is one element, whatever it holds. */
    static boolean suits(FlatNode node) {
        for (Node leaf : node.leaves()) {
            if (hasComma(leaf)) {
                return true;
            }
        }
        return node.children().size() == 1
                && node.children().get(0).segment().form() == Segment.Form.APPEND
                && suits(node.children().get(0));
    }

    @Override
    public Kind kind() {
        return Kind.LIST;
    }

    @Override
    public @Nullable List<Node> elements() {
        List<Node> elements = whole.elements();
        return elements == null
                ? null
                : elements.stream().flatMap(CommaList::split).toList();
    }

    @Override
    public @Nullable Rejection mismatch(String expected) {
        return whole.mismatch(expected);
    }

    @Override
    public @Nullable Origin origin() {
        return whole.origin();
    }

    private static Stream<Node> split(Node element) {
        return hasComma(element)
                ? Stream.of(element.text().split(",", -1)).map(part -> ScalarNode.of(Kind.TEXT, part, element.origin()))
                : Stream.of(element);
    }

    private static boolean hasComma(Node node) {
        return FlatNode.isText(node) && node.text().indexOf(',') >= 0;
    }
}
