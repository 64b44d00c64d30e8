package dev.typedcodec.internal.model;

import dev.typedcodec.problem.Code;
import dev.typedcodec.spi.Rejection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Watches one set or map for values that were chosen to share a hash code. A hash table compares each of those with all
 * the others, unless it can sort them.
 */
public final class HashGuard {

    private static final int UNWATCHED = 512;
    private static final int MOST_WITH_ONE_HASH = 128;

    private int size;
    private @Nullable Class<?> sorted;
    private @Nullable Map<Integer, Integer> counts;

    /** Adds the elements to a set that is based on a hash table. */
    public static <E extends @Nullable Object> Set<E> fill(Set<E> set, Iterable<? extends E> elements) {
        HashGuard guard = new HashGuard();
        for (E element : elements) {
            if (set.add(element) && element != null) {
                guard.admit(element);
            }
        }
        return set;
    }

    /** Notes a value that the table did not hold before, or throws a fatal {@link Rejection}. */
    public void admit(Object value) {
        if (++size <= UNWATCHED || value.getClass() == sorted) {
            return;
        }
        if (sorted == null && (value instanceof String || value instanceof Number || value instanceof UUID)) {
            // A table sorts only values of one class.
            sorted = value.getClass();
            return;
        }
        counts = counts == null ? new HashMap<>() : counts;
        if (counts.merge(value.hashCode(), 1, Integer::sum) > MOST_WITH_ONE_HASH) {
            throw Rejection.fatal(Code.LIMIT, "must not hold so many values with one hash code", null);
        }
    }
}
