package dev.typedcodec.internal.model.read;

import dev.typedcodec.problem.Code;
import dev.typedcodec.spi.Rejection;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Fills collections whose element types are known only at run time. What a collection refuses is an
 * {@link IllegalArgumentException}.
 */
@SuppressWarnings("unchecked") // Each element was read by the adapter of the declared element type.
final class Containers {

    private static final int MOST_WITH_ONE_HASH = 512;

    private Containers() {}

    static Object array(Class<?> component, List<?> elements) {
        Object array = Array.newInstance(component, elements.size());
        if (array instanceof Object[] objects) {
            return elements.toArray(objects);
        }
        for (int i = 0; i < elements.size(); i++) {
            Array.set(array, i, elements.get(i));
        }
        return array;
    }

    static Set<?> set(List<?> elements) {
        refuseCollisions(elements);
        return new LinkedHashSet<>(elements);
    }

    static Object filled(Object collection, List<?> elements) {
        if (collection instanceof HashSet<?>) {
            refuseCollisions(elements);
        }
        return filled(collection, () -> elements.forEach(((Collection<@Nullable Object>) collection)::add));
    }

    static Object filled(Object map, Map<?, ?> entries) {
        return filled(map, () -> ((Map<Object, @Nullable Object>) map).putAll(entries));
    }

    static <E extends Enum<E>> Object enumSet(Class<?> type, List<?> elements) {
        return filled(EnumSet.noneOf((Class<E>) type), elements);
    }

    static <E extends Enum<E>> Object enumMap(Class<?> type, Map<?, ?> entries) {
        return filled(new EnumMap<E, Object>((Class<E>) type), entries);
    }

    private static Object filled(Object container, Runnable filling) {
        try {
            filling.run();
            return container;
        } catch (NullPointerException e) {
            throw new IllegalArgumentException("must not hold null", e);
        } catch (ClassCastException e) {
            throw new IllegalArgumentException("must hold values that can be sorted", e);
        }
    }

    /** A hash set compares each element with all others of its hash, unless it can sort them. */
    private static void refuseCollisions(List<?> elements) {
        if (elements.size() <= MOST_WITH_ONE_HASH) {
            return;
        }
        Map<Integer, List<Object>> byHash = new HashMap<>();
        for (Object element : elements) {
            if (element != null
                    && !(element instanceof String || element instanceof Number || element instanceof UUID)) {
                List<Object> alike = byHash.computeIfAbsent(element.hashCode(), hash -> new ArrayList<>(1));
                if (!alike.contains(element) && alike.add(element) && alike.size() > MOST_WITH_ONE_HASH) {
                    throw Rejection.of(Code.LIMIT, "must not hold so many values with one hash code", null);
                }
            }
        }
    }
}
