package dev.typedcodec.internal.bind.tree;

import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Keys;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Rejection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value in memory. A text source often cannot tell a scalar from a list of one, so a node may answer to several
 * views, and the declared type picks one. A view may throw a {@link Rejection}, which becomes the value's problem.
 *
 * <p>A node gives the same child nodes each time that it is asked, since choices among variants are remembered by
 * their identity.
 */
public interface Node {

    /** What this is when the type does not say. */
    Kind kind();

    /** The text of a scalar, as {@link Input#readText()} gives it. */
    default String text() {
        throw new IllegalStateException("Not a scalar: " + kind());
    }

    /**
     * This node as an object, duplicate keys included, or {@code null} if it cannot be one.
     *
     * @param keys the keys that the type knows, or {@code null} for a map
     */
    default @Nullable List<Entry> entries(@Nullable Keys keys) {
        return null;
    }

    /**
     * The entries that this node stands for under a key of a map with such values, where its source nests by dots and
     * the key goes on below; or {@code null} if it is simply that key's value.
     */
    default @Nullable List<Entry> dottedEntries(String key, Shape values) {
        return null;
    }

    /** This node as a list, or {@code null} if it cannot be one. */
    default @Nullable List<Node> elements() {
        return null;
    }

    /** For {@link Kind#TEXT}, what the format takes the text for where no type is declared, such as YAML's numbers. */
    default Node resolved() {
        return this;
    }

    /** This node where a number is asked for, if the format has spellings of its own, such as YAML's {@code .inf}. */
    default Node asNumber() {
        return this;
    }

    /** A better account than the standard one of why this node is not what was expected, if it has one. */
    default @Nullable Rejection mismatch(String expected) {
        return null;
    }

    @Nullable
    Origin origin();

    /** Where problems of the whole object or list are placed. A stream knows only the end by then. */
    default @Nullable Origin endOrigin() {
        return origin();
    }

    /** A key and its value. */
    record Entry(String key, Node value) {}
}
