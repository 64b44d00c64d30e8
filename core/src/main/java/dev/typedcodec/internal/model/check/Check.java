package dev.typedcodec.internal.model.check;

import dev.typedcodec.problem.Problem;
import java.util.List;

/** One constraint on a value. */
public interface Check {

    /** The value's problems, with pointers that start at it and with no origin; for a good value, an empty list. */
    List<Problem> test(Object value);

    /** The problems of {@code null}, or of an absent value, where those are accepted. Few constraints have any. */
    default List<Problem> testNull() {
        return List.of();
    }

    /** Whether {@link #testNull()} can find any. */
    default boolean seesNull() {
        return false;
    }

    /** Whether this value is sure to pass. It is small enough to inline, and where it cannot tell, {@link #test} does. */
    default boolean passes(Object value) {
        return false;
    }

    /** Whether this number is sure to pass, which spares boxing it for {@link #test}. */
    default boolean passes(long value) {
        return false;
    }

    /** Whether this number is sure to pass, which spares boxing it for {@link #test}. */
    default boolean passes(double value) {
        return false;
    }
}
