package dev.typedcodec.benchmarks.work;

import java.util.function.Function;

/**
 * One side's way from bytes to a type and back.
 *
 * @param reader gives the value; or, from a side that validates, the {@code Collection} of its problems
 */
public record Binding(Function<byte[], Object> reader, Function<Object, byte[]> writer) {

    static <T> Binding of(Class<T> type, Function<byte[], Object> reader, Function<T, byte[]> writer) {
        return new Binding(reader, value -> writer.apply(type.cast(value)));
    }
}
