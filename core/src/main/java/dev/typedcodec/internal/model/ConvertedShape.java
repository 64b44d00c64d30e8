package dev.typedcodec.internal.model;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A type that travels as another: a value type with {@code @JsonValue}, or one with a conversion in the builder. */
public final class ConvertedShape implements Shape {

    private final TypeUse type;
    private @Nullable Definition definition;

    public ConvertedShape(TypeUse type) {
        this.type = type;
    }

    public void define(Slot wire, @Nullable Call decoder, @Nullable Call encoder, Lifecycle lifecycle) {
        definition = new Definition(wire, decoder, encoder, lifecycle);
    }

    boolean isDefined() {
        return definition != null;
    }

    public TypeUse type() {
        return type;
    }

    public Slot wire() {
        return definition().wire;
    }

    /** Makes a value from its wire form. */
    public Call decoder() {
        return Objects.requireNonNull(definition().decoder);
    }

    /** Gives a value's wire form. */
    public Call encoder() {
        return Objects.requireNonNull(definition().encoder);
    }

    /** Whether it has an encoder. One that is only the reading side of a {@link SplitShape} has none. */
    public boolean canEncode() {
        return definition().encoder != null;
    }

    public Lifecycle lifecycle() {
        return definition().lifecycle;
    }

    @Override
    public List<Slot> slots() {
        return List.of(wire());
    }

    private Definition definition() {
        return Objects.requireNonNull(definition);
    }

    private record Definition(
            Slot wire, @Nullable Call decoder, @Nullable Call encoder, Lifecycle lifecycle) {}
}
