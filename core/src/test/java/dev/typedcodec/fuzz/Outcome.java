package dev.typedcodec.fuzz;

import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.problem.Problem;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value or its problems. Any exception but a {@link CodecException} is a finding, and so is let through. */
record Outcome<T>(@Nullable T value, List<Problem> problems, boolean truncated) {

    static <T> Outcome<T> of(Supplier<T> attempt) {
        try {
            return new Outcome<>(attempt.get(), List.of(), false);
        } catch (CodecException e) {
            require(e.getMessage().chars().noneMatch(c -> c < ' ' && c != '\n'), "a control character in a report");
            return new Outcome<>(null, e.problems(), e.isTruncated());
        }
    }

    static boolean isLimit(Problem problem) {
        return problem.code() == Code.LIMIT;
    }

    boolean accepted() {
        return problems.isEmpty();
    }

    /** An assertion library would be instrumented too, and would cost most of the executions. */
    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }

    static void requireEqual(@Nullable Object actual, @Nullable Object expected, String rule) {
        if (!Objects.equals(actual, expected)) {
            throw new AssertionError(rule + "\n  expected: " + expected + "\n  but was:  " + actual);
        }
    }
}
