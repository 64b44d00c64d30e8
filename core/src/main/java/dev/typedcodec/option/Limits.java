package dev.typedcodec.option;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How much input is accepted. Past a limit, the answer is a {@code limit} problem.
 *
 * <pre>{@code
 * Codecs.builder().limits(Limits.standard().withMaxDepth(20).withMaxProblems(1)).build();
 * }</pre>
 */
public final class Limits {

    private static final Limits STANDARD = new Limits(32L * 1024 * 1024, 500, 1000, 100);

    private final long maxSize;
    private final int maxDepth;
    private final int maxNumberLength;
    private final int maxProblems;

    private Limits(long maxSize, int maxDepth, int maxNumberLength, int maxProblems) {
        requirePositive("maxSize", maxSize);
        requirePositive("maxDepth", maxDepth);
        requirePositive("maxNumberLength", maxNumberLength);
        requirePositive("maxProblems", maxProblems);
        this.maxSize = maxSize;
        this.maxDepth = maxDepth;
        this.maxNumberLength = maxNumberLength;
        this.maxProblems = maxProblems;
    }

    /** 32 MB of input, 500 levels, 1,000 characters in a number and 100 problems. */
    public static Limits standard() {
        return STANDARD;
    }

    /** The most bytes in one value, or in one element of a stream. */
    public long maxSize() {
        return maxSize;
    }

    /** The most objects and lists inside one another. */
    public int maxDepth() {
        return maxDepth;
    }

    /** The most characters in a number, and the most digits that its exponent may stand for. */
    public int maxNumberLength() {
        return maxNumberLength;
    }

    /** The most problems that are reported. Reading stops once it is clear that there are more. */
    public int maxProblems() {
        return maxProblems;
    }

    /** These limits, with another {@link #maxSize()}. */
    public Limits withMaxSize(long bytes) {
        return new Limits(bytes, maxDepth, maxNumberLength, maxProblems);
    }

    /** These limits, with another {@link #maxDepth()}. */
    public Limits withMaxDepth(int levels) {
        return new Limits(maxSize, levels, maxNumberLength, maxProblems);
    }

    /** These limits, with another {@link #maxNumberLength()}. */
    public Limits withMaxNumberLength(int characters) {
        return new Limits(maxSize, maxDepth, characters, maxProblems);
    }

    /** These limits, with another {@link #maxProblems()}. */
    public Limits withMaxProblems(int problems) {
        return new Limits(maxSize, maxDepth, maxNumberLength, problems);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Limits that
                && maxSize == that.maxSize
                && maxDepth == that.maxDepth
                && maxNumberLength == that.maxNumberLength
                && maxProblems == that.maxProblems;
    }

    @Override
    public int hashCode() {
        return Objects.hash(maxSize, maxDepth, maxNumberLength, maxProblems);
    }

    @Override
    public String toString() {
        return "Limits[maxSize=" + maxSize + ", maxDepth=" + maxDepth + ", maxNumberLength=" + maxNumberLength
                + ", maxProblems=" + maxProblems + "]";
    }

    private static void requirePositive(String name, long value) {
        if (value < 1) {
            throw new IllegalArgumentException(name + " must be at least 1, but is " + value);
        }
    }
}
