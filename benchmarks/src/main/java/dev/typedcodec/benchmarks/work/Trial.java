package dev.typedcodec.benchmarks.work;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** One side reading or writing one document. */
public record Trial(Direction direction, Workload workload, Side side) {

    private static final int PROBLEMS_WHEN_INVALID = 100;

    public enum Direction {
        READ,
        WRITE
    }

    /** A constant as the command line and the tables spell it. */
    public static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean makesSense() {
        return workload.suits(side)
                && (direction == Direction.READ || (workload.isWritten() && side != Side.JACKSON_VALIDATOR));
    }

    /** Why timing this would be unfair, if it would: the side fails, or its answer is not that of the others. */
    public Optional<String> objection() {
        try {
            return givesTheRightAnswer() ? Optional.empty() : Optional.of("gives other values");
        } catch (RuntimeException e) {
            if (side.isOurs()) {
                throw e;
            }
            Throwable cause = e.getCause() != null ? e.getCause() : e;
            return Optional.of("cannot do it (" + cause.getClass().getSimpleName() + ")");
        }
    }

    @Override
    public String toString() {
        return nameOf(direction) + " " + nameOf(workload) + ", " + side.title();
    }

    private boolean givesTheRightAnswer() {
        Binding binding = side.bind(workload.type());
        Object expected = workload.value();
        if (direction == Direction.WRITE) {
            byte[] written = binding.writer().apply(expected);
            return Reference.same(Reference.MAPPER.readValue(written, workload.type()), expected);
        }
        Object answer = binding.reader().apply(workload.document());
        return workload == Workload.FAMILIES_INVALID
                ? answer instanceof Collection<?> problems && problems.size() == PROBLEMS_WHEN_INVALID
                : Reference.same(answer, expected);
    }
}
