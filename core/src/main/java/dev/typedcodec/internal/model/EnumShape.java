package dev.typedcodec.internal.model;

import dev.typedcodec.spi.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An enum.
 *
 * @param fallback the constant for an unknown name
 */
public record EnumShape(List<Constant> constants, @Nullable Object fallback) implements Shape {

    /** A constant, and the scalar that stands for it: a {@code STRING}, a {@code NUMBER} or a {@code BOOLEAN}. */
    public record Constant(Enum<?> value, Kind kind, String text, List<String> aliases) {}
}
