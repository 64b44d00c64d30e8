package dev.typedcodec.benchmarks.growth;

import dev.typedcodec.problem.Code;
import jakarta.validation.constraints.Min;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** A kind of awkward input. At a scale of 10, it is ten times as large as at 1. */
public enum Strain {
    /** 10,000 keys that no member has. */
    UNKNOWN_KEYS(Named.class, Set.of()),
    /** The same, all with one hash code. */
    COLLIDING_UNKNOWN_KEYS(Named.class, Set.of()),
    /** 10,000 keys of a map, all with one hash code. */
    COLLIDING_MAP_KEYS(Counts.class, Set.of()),
    /** 100,000 elements that each break a constraint. */
    BAD_ELEMENTS(Sizes.class, Set.of(Code.TOO_SMALL)),
    /** 10,000 numbers inside 40 levels of variants, each with its tag after what it holds. */
    TAGS_LAST(Part.class, Set.of());

    private static final int KEYS = 10_000;

    final Class<?> type;
    final Set<Code> codes;

    Strain(Class<?> type, Set<Code> codes) {
        this.type = type;
        this.codes = codes;
    }

    Map<String, Object> document(int scale) {
        return switch (this) {
            case UNKNOWN_KEYS -> named(keys(KEYS * scale, i -> "key" + (1_000_000 + i)));
            case COLLIDING_UNKNOWN_KEYS -> named(keys(KEYS * scale, Strain::colliding));
            case COLLIDING_MAP_KEYS -> Map.of("counts", keys(KEYS * scale, Strain::colliding));
            case BAD_ELEMENTS -> Map.of("sizes", Collections.nCopies(100_000 * scale, 0));
            case TAGS_LAST -> boxes(40 * scale, KEYS * scale);
        };
    }

    private static Map<String, Object> keys(int count, IntFunction<String> name) {
        Map<String, Object> keys = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            keys.put(name.apply(i), 1);
        }
        return keys;
    }

    private static Map<String, Object> named(Map<String, Object> keys) {
        keys.put("name", "a");
        return keys;
    }

    /** "Aa" and "BB" have one hash code, and so have all strings of as many of them. */
    private static String colliding(int index) {
        StringBuilder key = new StringBuilder();
        for (int bit = 0; bit < 17; bit++) {
            key.append((index >> bit & 1) == 0 ? "Aa" : "BB");
        }
        return key.toString();
    }

    private static Map<String, Object> boxes(int levels, int numbers) {
        Map<String, Object> part = tagLast("numbers", Collections.nCopies(numbers, 1), "load");
        for (int level = 0; level < levels; level++) {
            part = tagLast("inner", part, "box");
        }
        return part;
    }

    private static Map<String, Object> tagLast(String key, Object value, String tag) {
        Map<String, Object> object = new LinkedHashMap<>();
        object.put(key, value);
        object.put("type", tag);
        return object;
    }

    record Named(String name) {}

    record Counts(Map<String, Integer> counts) {}

    record Sizes(List<@Min(1) Integer> sizes) {}

    sealed interface Part {
        record Box(Part inner) implements Part {}

        record Load(List<Integer> numbers) implements Part {}
    }
}
