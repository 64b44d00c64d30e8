package dev.typedcodec.internal.bind.tree;

import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Keys;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Rejection;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A finished Java value inside a tree: an untouched member under an overlay, an uploaded file, or a date in a plain
 * map. Where it has the declared type it is validated and taken as it is. Elsewhere its encoded form is read.
 */
public final class ValueNode implements Node {

    private final @Nullable Object value;
    private final boolean carried;
    private final Supplier<Node> encoder;
    private final @Nullable Origin origin;
    private @Nullable Node encoded;

    private ValueNode(@Nullable Object value, boolean carried, Supplier<Node> encoder, @Nullable Origin origin) {
        this.origin = origin;
        this.value = value;
        this.carried = carried;
        this.encoder = encoder;
    }

    /** A value that the program itself holds. It is never copied, and it may fill a member that input cannot set. */
    public static ValueNode carried(@Nullable Object value, Supplier<Node> encoder) {
        return carried(value, encoder, null);
    }

    /** A carried value that was made from something written at a known place. */
    public static ValueNode carried(@Nullable Object value, Supplier<Node> encoder, @Nullable Origin origin) {
        return new ValueNode(value, true, encoder, origin);
    }

    /** A value that is part of the input. It is taken as it is only if it is an immutable scalar or an opaque type. */
    public static ValueNode given(Object value, Supplier<Node> encoder) {
        return new ValueNode(value, false, encoder, null);
    }

    public @Nullable Object value() {
        return value;
    }

    public boolean isCarried() {
        return carried;
    }

    @Override
    public Kind kind() {
        return encoded().kind();
    }

    @Override
    public String text() {
        return encoded().text();
    }

    @Override
    public @Nullable List<Entry> entries(@Nullable Keys keys) {
        return encoded().entries(keys);
    }

    @Override
    public @Nullable List<Node> elements() {
        return encoded().elements();
    }

    @Override
    public @Nullable Rejection mismatch(String expected) {
        return encoded().mismatch(expected);
    }

    @Override
    public @Nullable Origin origin() {
        return origin;
    }

    private Node encoded() {
        if (encoded == null) {
            try {
                encoded = encoder.get();
            } catch (Rejection rejection) {
                encoded = new FlawedNode(rejection, null);
            }
        }
        return encoded;
    }
}
