package dev.typedcodec.internal.model;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A collection or an array.
 *
 * @param finisher makes the declared type from a list of the elements, which it may keep
 * @param unique whether equal elements count as one
 * @param modifiable whether values can be changed once they are made
 */
public record ListShape(Slot element, Finisher finisher, boolean unique, boolean modifiable) implements Shape {

    /** What the declared type cannot hold is an {@link IllegalArgumentException}. */
    public interface Finisher {
        Object apply(List<@Nullable Object> elements);
    }

    /** The elements of a collection or an array. */
    public static Collection<?> elementsOf(Object value) {
        if (value instanceof Collection<?> collection) {
            return collection;
        }
        return value instanceof Object[] objects
                ? Arrays.asList(objects)
                : IntStream.range(0, Array.getLength(value))
                        .mapToObj(i -> Array.get(value, i))
                        .toList();
    }

    @Override
    public List<Slot> slots() {
        return List.of(element);
    }
}
