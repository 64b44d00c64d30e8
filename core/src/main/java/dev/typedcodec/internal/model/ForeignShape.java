package dev.typedcodec.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type that Jackson reads and writes.
 *
 * @param annotations Jackson's annotations on the member, which Jackson is to apply
 * @param container our own shape, if the type is a collection, a map or an optional, by which its parts are checked
 */
public record ForeignShape(
        TypeUse type, Annotations annotations, @Nullable Shape container) implements Shape {

    @Override
    public List<Slot> slots() {
        return container == null ? List.of() : container.slots();
    }
}
