package dev.typedcodec.internal.model.check;

import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Problem;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Constraints on something that a finished object computes, such as {@code @AssertTrue boolean isOrdered()}.
 *
 * @param pointer where the problems are placed, from the object
 * @param required the wording if {@code null} is refused
 */
public record GetterCheck(
        String pointer,
        UnaryOperator<@Nullable Object> getter,
        List<Check> checks,
        @Nullable Wording required) implements Check {

    @Override
    public List<Problem> test(Object owner) {
        Object value = getter.apply(owner);
        if (value == null && required != null) {
            return List.of(new Problem(pointer, Code.NULL, required.messageFor(null), null));
        }
        return checks.stream()
                .flatMap(check -> (value == null ? check.testNull() : check.test(value)).stream())
                .map(problem -> new Problem(pointer + problem.pointer(), problem.code(), problem.message(), null))
                .toList();
    }
}
