package dev.typedcodec.internal.model;

import dev.typedcodec.type.Omittable;
import java.util.List;

/** An {@link Omittable} member. Whether {@code null} is accepted is up to the slot inside. */
public record OmittableShape(Slot value) implements Shape {

    @Override
    public List<Slot> slots() {
        return List.of(value);
    }
}
