package dev.typedcodec.type;

import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A member that may be absent, which is not the same as {@code null}. An omitted member is not written.
 *
 * <pre>{@code
 * record Edit(Omittable<@Nullable String> note) {}
 *
 * edits.fromJson("{}").note().isOmitted();            // true
 * edits.fromJson("{\"note\": null}").note().get();    // null
 * }</pre>
 *
 * @param <T> the type of the value; {@code null} is accepted only if it is {@code @Nullable}
 */
public final class Omittable<T extends @Nullable Object> {

    private static final Omittable<?> OMITTED = new Omittable<Object>(null);

    private final @Nullable T value;

    private Omittable(@Nullable T value) {
        this.value = value;
    }

    /** An absent member. */
    @SuppressWarnings("unchecked")
    public static <T extends @Nullable Object> Omittable<T> omitted() {
        return (Omittable<T>) OMITTED;
    }

    /** A present member. */
    public static <T extends @Nullable Object> Omittable<T> of(T value) {
        return new Omittable<>(value);
    }

    /** Whether the member is absent. */
    public boolean isOmitted() {
        return this == OMITTED;
    }

    /**
     * The value of a present member.
     *
     * @throws NoSuchElementException if the member is absent
     */
    @SuppressWarnings("NullAway") // A present value is null only if T allows that.
    public T get() {
        if (isOmitted()) {
            throw new NoSuchElementException("The value was omitted");
        }
        return value;
    }

    /** The value of a present member, even {@code null}, or else {@code other}. */
    public T orElse(T other) {
        return isOmitted() ? other : get();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Omittable<?> that
                && isOmitted() == that.isOmitted()
                && Objects.equals(value, that.value);
    }

    @Override
    public int hashCode() {
        return isOmitted() ? -1 : Objects.hashCode(value);
    }

    @Override
    public String toString() {
        return isOmitted() ? "Omittable.omitted" : "Omittable[" + value + "]";
    }
}
