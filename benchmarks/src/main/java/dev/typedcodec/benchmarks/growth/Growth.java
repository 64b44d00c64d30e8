package dev.typedcodec.benchmarks.growth;

import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.problem.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** One strain in one medium. */
public record Growth(Strain strain, Medium medium) {

    public static final int USUAL = 1;
    public static final int TENFOLD = 10;

    /** A query repeats the path in each key, so deeper input would be far more than ten times as large. */
    public static List<Growth> all() {
        return Arrays.stream(Strain.values())
                .flatMap(strain -> Arrays.stream(Medium.values()).map(medium -> new Growth(strain, medium)))
                .filter(growth -> growth.strain != Strain.TAGS_LAST || growth.medium != Medium.QUERY)
                .toList();
    }

    /** Gives the value, or the refusal. */
    public Supplier<Object> reader(int scale) {
        Supplier<Object> reader = medium.reader(strain.type, strain.document(scale));
        return () -> {
            try {
                return reader.get();
            } catch (CodecException refusal) {
                return refusal;
            }
        };
    }

    /** Fails if the input is refused for another reason than its own, since a limit would cut the work short. */
    public void check() {
        for (int scale : List.of(USUAL, TENFOLD)) {
            Set<Code> codes = reader(scale).get() instanceof CodecException refusal
                    ? refusal.problems().stream().map(Problem::code).collect(Collectors.toSet())
                    : Set.of();
            if (!codes.equals(strain.codes)) {
                throw new IllegalStateException(this + " at a scale of " + scale + " gives " + codes);
            }
        }
    }
}
