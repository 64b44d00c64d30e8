package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.model.HashGuard;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Rejection;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The kinds of collection that can name themselves. A plain list or map needs no name. */
enum CollectionKind {
    SORTED_SET(SortedSet.class),
    SET(Set.class),
    DEQUE(ArrayDeque.class),
    ARRAY(Object[].class),
    SORTED_MAP(SortedMap.class);

    private final Class<?> type;

    CollectionKind(Class<?> type) {
        this.type = type;
    }

    static @Nullable CollectionKind of(Object value) {
        return Arrays.stream(values())
                .filter(kind -> kind.type.isInstance(value))
                .findFirst()
                .orElse(null);
    }

    static @Nullable CollectionKind named(String tag) {
        return Arrays.stream(values())
                .filter(kind -> kind.tag().equals(tag))
                .findFirst()
                .orElse(null);
    }

    String tag() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Object from(@Nullable Object plain, @Nullable Origin origin) {
        try {
            if (this == SORTED_MAP && plain instanceof Map<?, ?> map) {
                return new TreeMap<>(map);
            }
            if (this != SORTED_MAP && plain instanceof List<?> list) {
                return switch (this) {
                    case SORTED_SET -> new TreeSet<>(list);
                    case SET -> HashGuard.<@Nullable Object>fill(new LinkedHashSet<>(), list);
                    case DEQUE -> new ArrayDeque<>(list);
                    default -> list.toArray();
                };
            }
        } catch (ClassCastException | NullPointerException e) {
            throw Rejection.of(Code.INVALID, "must hold values that a " + tag() + " can hold", origin);
        }
        throw Rejection.of(Code.TYPE, this == SORTED_MAP ? "must be an object" : "must be a list", origin);
    }
}
