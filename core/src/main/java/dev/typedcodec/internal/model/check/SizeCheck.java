package dev.typedcodec.internal.model.check;

import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Problem;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Bounds on the length of a text, in UTF-16 units, or on the size of a collection, a map or an array. */
public record SizeCheck(int min, int max, Wording wording) implements Check {

    @Override
    public boolean passes(Object value) {
        int size = value instanceof String text ? text.length() : sizeOf(value);
        return size >= min && size <= max;
    }

    @Override
    public List<Problem> test(Object value) {
        return passes(value) ? List.of() : wording.problem(sizeOf(value) < min ? Code.TOO_SHORT : Code.TOO_LONG, value);
    }

    static int sizeOf(Object value) {
        if (value instanceof Collection<?> collection) {
            return collection.size();
        }
        if (value instanceof Map<?, ?> map) {
            return map.size();
        }
        return value instanceof CharSequence text ? text.length() : Array.getLength(value);
    }
}
