package dev.typedcodec.internal.model;

import dev.typedcodec.type.Patch;
import java.util.List;

/** A {@link Patch} for values of the target's type. */
public record PatchShape(Slot target) implements Shape {

    @Override
    public List<Slot> slots() {
        return List.of(target);
    }
}
