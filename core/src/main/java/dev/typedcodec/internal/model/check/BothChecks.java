package dev.typedcodec.internal.model.check;

import dev.typedcodec.problem.Problem;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two checks as one, which finds the problems of both. */
public record BothChecks(Check first, Check second) implements Check {

    /** All of these as one, or {@code null} if there are none. */
    public static @Nullable Check all(List<Check> checks) {
        return checks.stream().reduce(BothChecks::new).orElse(null);
    }

    @Override
    public List<Problem> test(Object value) {
        return join(first.test(value), second.test(value));
    }

    @Override
    public List<Problem> testNull() {
        return join(first.testNull(), second.testNull());
    }

    @Override
    public boolean seesNull() {
        return first.seesNull() || second.seesNull();
    }

    private static List<Problem> join(List<Problem> some, List<Problem> more) {
        return more.isEmpty()
                ? some
                : Stream.concat(some.stream(), more.stream()).distinct().toList();
    }
}
