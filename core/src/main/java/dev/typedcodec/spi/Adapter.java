package dev.typedcodec.spi;

import org.jspecify.annotations.Nullable;

/**
 * Reads and writes one type, in every format. It never sees {@code null}: nullness, defaults and constraints are
 * applied around it. It must be safe for many threads.
 *
 * <pre>{@code
 * final class PercentAdapter implements Adapter<Integer> {
 *     public Integer read(Input input) {
 *         String text = input.readString();
 *         if (!text.matches("\\d{1,3}%")) {
 *             throw input.reject(Code.FORMAT, "must be a percentage, such as 15%");
 *         }
 *         return Integer.valueOf(text.replace("%", ""));
 *     }
 *
 *     public void write(Output output, Integer value) {
 *         output.writeString(value + "%");
 *     }
 * }
 * }</pre>
 *
 * @param <T> the type
 */
public interface Adapter<T extends @Nullable Object> {

    /** Consumes one value. A {@link Rejection} or an {@code IllegalArgumentException} becomes a problem at its place. */
    T read(Input input);

    /** Writes exactly one whole value. Anything else is refused with an {@code IllegalStateException}. */
    void write(Output output, T value);
}
