package dev.typedcodec.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** An {@code Optional}, or one of its primitive forms. Empty is {@code null} on the wire. */
public record OptionalShape(Class<?> type, Slot value) implements Shape {

    /** The empty value of an optional type, or {@code null} for any other type. */
    public static @Nullable Object emptyOf(Class<?> type) {
        if (type == Optional.class) {
            return Optional.empty();
        }
        if (type == OptionalInt.class) {
            return OptionalInt.empty();
        }
        if (type == OptionalLong.class) {
            return OptionalLong.empty();
        }
        return type == OptionalDouble.class ? OptionalDouble.empty() : null;
    }

    public Object wrap(@Nullable Object content) {
        if (type == Optional.class || !(content instanceof Number number)) {
            return Optional.ofNullable(content);
        }
        if (type == OptionalInt.class) {
            return OptionalInt.of(number.intValue());
        }
        return type == OptionalLong.class
                ? OptionalLong.of(number.longValue())
                : OptionalDouble.of(number.doubleValue());
    }

    /** The content of an optional, or {@code null} if it is empty. */
    public static @Nullable Object unwrap(Object optional) {
        if (optional instanceof OptionalInt number) {
            return number.isPresent() ? number.getAsInt() : null;
        }
        if (optional instanceof OptionalLong number) {
            return number.isPresent() ? number.getAsLong() : null;
        }
        if (optional instanceof OptionalDouble number) {
            return number.isPresent() ? number.getAsDouble() : null;
        }
        return ((Optional<?>) optional).orElse(null);
    }

    @Override
    public List<Slot> slots() {
        return List.of(value);
    }
}
