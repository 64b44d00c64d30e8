package dev.typedcodec.internal.model.check;

import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Problem;
import java.util.List;
import java.util.function.Predicate;

/** A rule that a value either meets or does not: {@code @Satisfies}, {@code @AssertTrue} or {@code @AssertFalse}. */
public record PredicateCheck(Predicate<Object> predicate, Wording wording) implements Check {

    @Override
    public List<Problem> test(Object value) {
        try {
            return predicate.test(value) ? List.of() : wording.problem(Code.INVALID, value);
        } catch (IllegalArgumentException refusal) {
            return wording.problem(Code.INVALID, value);
        }
    }
}
