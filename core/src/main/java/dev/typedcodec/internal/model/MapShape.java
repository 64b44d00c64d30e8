package dev.typedcodec.internal.model;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A map whose keys are scalars.
 *
 * @param finisher makes the declared type from an ordered map of the entries, which it may keep
 * @param inclusion which values are left out when writing
 */
public record MapShape(
        Slot key,
        Slot value,
        Function<Map<Object, @Nullable Object>, Object> finisher,
        Inclusion inclusion,
        boolean modifiable)
        implements Shape {

    @Override
    public List<Slot> slots() {
        return List.of(key, value);
    }
}
