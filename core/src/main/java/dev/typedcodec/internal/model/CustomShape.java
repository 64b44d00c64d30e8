package dev.typedcodec.internal.model;

import dev.typedcodec.spi.Adapter;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A type with an adapter of the application's.
 *
 * @param delegate the shape that the type would have without it, if the adapter asked for that one's
 * @param used the other slots whose adapters it asked for
 */
public record CustomShape(Adapter<?> adapter, @Nullable Shape delegate, List<Slot> used) implements Shape {

    @Override
    public List<Slot> slots() {
        return delegate == null
                ? used
                : Stream.concat(used.stream(), delegate.slots().stream()).toList();
    }
}
