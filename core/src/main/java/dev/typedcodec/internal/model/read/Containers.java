package dev.typedcodec.internal.model.read;

import dev.typedcodec.internal.model.HashGuard;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Fills collections whose element types are known only at run time. What a collection refuses is an
 * {@link IllegalArgumentException}.
 */
@SuppressWarnings("unchecked") // Each element was read by the adapter of the declared element type.
final class Containers {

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

    static List<?> unmodifiable(List<?> elements) {
        return switch (elements.size()) {
            case 0 -> Collections.emptyList();
            case 1 -> Collections.singletonList(elements.get(0));
            default -> Collections.unmodifiableList(elements);
        };
    }

    static Set<?> set(List<?> elements) {
        return HashGuard.<@Nullable Object>fill(new LinkedHashSet<>(), elements);
    }

    static Object filled(Object collection, List<?> elements) {
        if (collection instanceof HashSet<?>) {
            return HashGuard.<@Nullable Object>fill((Set<@Nullable Object>) collection, elements);
        }
        if (collection instanceof CopyOnWriteArrayList<?>) {
            // Each add would copy all the elements before it.
            return filled(collection, () -> ((Collection<@Nullable Object>) collection).addAll(elements));
        }
        return filled(collection, () -> elements.forEach(((Collection<@Nullable Object>) collection)::add));
    }

    static Object filled(Object map, Map<?, ?> entries) {
        filled(map, () -> ((Map<Object, @Nullable Object>) map).putAll(entries));
        if (map instanceof SortedMap<?, ?> sorted && sorted.size() < entries.size()) {
            throw new IllegalArgumentException("must not have two keys that sort as equal");
        }
        return map;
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
}
