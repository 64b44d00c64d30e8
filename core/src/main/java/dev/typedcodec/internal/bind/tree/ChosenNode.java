package dev.typedcodec.internal.bind.tree;

import dev.typedcodec.internal.model.UnionShape;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Keys;
import dev.typedcodec.spi.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A variant's value whose variant is known already, as that of an overlay's base is, whether or not it has a tag.
 *
 * @param tagOrigin where the variant was named, if it was
 */
public record ChosenNode(
        UnionShape.Variant variant, Node node, @Nullable Origin tagOrigin) implements Node {

    @Override
    public Kind kind() {
        return node.kind();
    }

    @Override
    public String text() {
        return node.text();
    }

    @Override
    public @Nullable List<Entry> entries(@Nullable Keys keys) {
        return node.entries(keys);
    }

    @Override
    public @Nullable List<Node> elements() {
        return node.elements();
    }

    @Override
    public @Nullable Origin origin() {
        return node.origin();
    }
}
