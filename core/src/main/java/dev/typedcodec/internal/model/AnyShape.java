package dev.typedcodec.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code Object}, or a {@code JsonNode}: the input decides what is read, and the value's class what is written.
 *
 * @param registered the types that name themselves here, if a type key is set
 */
public record AnyShape(Class<?> type, Scope scope, @Nullable UnionShape registered) implements Shape {

    @Override
    public List<Slot> slots() {
        return registered == null ? List.of() : registered.slots();
    }
}
