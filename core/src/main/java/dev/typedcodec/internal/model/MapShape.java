package dev.typedcodec.internal.model;

import dev.typedcodec.internal.text.Printable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A map whose keys are scalars.
 *
 * @param finisher makes the declared type from an ordered map of the entries, which it may keep
 * @param inclusion which values are left out when writing
 */
public record MapShape(Slot key, Slot value, Finisher finisher, Inclusion inclusion, boolean modifiable)
        implements Shape {

    /** What the declared type cannot hold is an {@link IllegalArgumentException}. */
    public interface Finisher {
        Object apply(Map<Object, @Nullable Object> entries);
    }

    /** A key as a problem's pointer shows it. */
    public String shown(String name) {
        return key.secret() ? Printable.MASK : name;
    }

    @Override
    public List<Slot> slots() {
        return List.of(key, value);
    }
}
