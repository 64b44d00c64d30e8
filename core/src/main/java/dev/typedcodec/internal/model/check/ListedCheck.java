package dev.typedcodec.internal.model.check;

import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Problem;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * A list of the values that are allowed, or of those that are not.
 *
 * @param values the listed values as the slot's type, which can be read only once its adapter exists
 */
public record ListedCheck(Supplier<List<Object>> values, boolean allowed, Wording wording) implements Check {

    @Override
    public List<Problem> test(Object value) {
        for (Object listed : values.get()) {
            if (same(listed, value)) {
                return allowed ? List.of() : wording.problem(Code.NOT_ALLOWED, value);
            }
        }
        return allowed ? wording.problem(Code.NOT_ALLOWED, value) : List.of();
    }

    private static boolean same(Object listed, Object value) {
        if (listed instanceof BigDecimal a && value instanceof BigDecimal b) {
            return a.compareTo(b) == 0;
        }
        if ((listed instanceof Double || listed instanceof Float) && value instanceof Number number) {
            return ((Number) listed).doubleValue() == number.doubleValue() || listed.equals(value);
        }
        return Objects.deepEquals(listed, value);
    }
}
