package dev.typedcodec.spi;

import dev.typedcodec.internal.text.Pointers;
import dev.typedcodec.internal.text.Printable;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.problem.Problem;
import java.io.Serial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The problems of one value, on their way up to the caller. Each object or list that it passes adds its own key, so no
 * path is kept while all goes well. It is immutable and has no stack trace; callers of a codec see a
 * {@link CodecException} in its place.
 *
 * <pre>{@code
 * try {
 *     amount = input.readBigDecimal();
 * } catch (Rejection rejection) {
 *     throw rejection.under("amount");
 * }
 * }</pre>
 */
public final class Rejection extends RuntimeException {

    @Serial
    private static final long serialVersionUID = 1L;

    private static final int LONGEST_KEY = 200;

    private final transient Batches found;
    private final transient @Nullable Step path;
    private final boolean fatal;
    private final boolean truncated;

    private Rejection(List<Found> found, @Nullable Step path, boolean fatal, boolean truncated) {
        this(new Batches(null, found, found.size()), path, fatal, truncated);
    }

    private Rejection(Batches found, @Nullable Step path, boolean fatal, boolean truncated) {
        super(null, null, false, false);
        this.found = found;
        this.path = path;
        this.fatal = fatal;
        this.truncated = truncated;
    }

    /** One problem with the value at hand, which has been consumed. */
    public static Rejection of(Code code, String message, @Nullable Origin origin) {
        return new Rejection(List.of(new Found(null, new Problem("", code, message, origin))), null, false, false);
    }

    /** Problems whose pointers start at the value at hand, which has been consumed. */
    public static Rejection of(CodecException problems) {
        List<Found> found = problems.problems().stream()
                .map(problem -> new Found(null, problem))
                .toList();
        return new Rejection(found, null, false, problems.isTruncated());
    }

    /** A problem after which the input cannot be read on. It is reported alone, for the input as a whole. */
    public static Rejection fatal(Code code, String message, @Nullable Origin origin) {
        return new Rejection(List.of(new Found(null, new Problem("", code, message, origin))), null, true, false);
    }

    /** These problems, as those of the value under a key. */
    public Rejection under(String key) {
        return fatal ? this : new Rejection(found, new Step(key, path), false, truncated);
    }

    /** These problems, as those of a list's element. */
    public Rejection under(int index) {
        return under(Integer.toString(index));
    }

    /**
     * Adds these problems to the earlier ones of the same object or list, which is the way to read on after a bad part.
     *
     * @throws Rejection at once, if this one is fatal or there are now more problems than the limits allow
     */
    public Rejection after(@Nullable Rejection earlier, Limits limits) {
        if (fatal) {
            throw this;
        }
        Rejection all = this;
        if (earlier != null || found.size() > limits.maxProblems()) {
            Batches both = earlier == null ? placed() : earlier.placed().then(placed().toList());
            all = both.size() > limits.maxProblems()
                    ? new Rejection(both.toList().subList(0, limits.maxProblems()), null, false, true)
                    : new Rejection(both, null, false, truncated);
        }
        if (all.truncated) {
            throw all;
        }
        return all;
    }

    /** These problems, each with the message that the function gives for it. */
    public Rejection reworded(Function<Problem, String> wording) {
        List<Found> reworded = new ArrayList<>(found.size());
        for (Found one : found.toList()) {
            Problem old = one.problem;
            reworded.add(new Found(one.path, new Problem(old.pointer(), old.code(), wording.apply(old), old.origin())));
        }
        return new Rejection(reworded, path, fatal, truncated);
    }

    /** Whether the input cannot be read on. */
    public boolean isFatal() {
        return fatal;
    }

    /** How many problems there are. */
    public int count() {
        return found.size();
    }

    /** The problems, with pointers that start at the value that has been reached. */
    public List<Problem> problems() {
        List<Problem> problems = new ArrayList<>(found.size());
        for (Found one : found.toList()) {
            StringBuilder pointer = new StringBuilder();
            appendKeys(pointer, path);
            for (Nesting nesting = one.path; nesting != null; nesting = nesting.inner) {
                appendKeys(pointer, nesting.keys);
            }
            Problem problem = one.problem;
            pointer.append(problem.pointer());
            problems.add(new Problem(pointer.toString(), problem.code(), problem.message(), problem.origin()));
        }
        return problems;
    }

    /** The exception for the caller of a codec. */
    public CodecException toException() {
        return new CodecException(problems(), truncated);
    }

    @Override
    public String getMessage() {
        return problems().toString();
    }

    /** The problems, each with the whole of its path. */
    private Batches placed() {
        if (path == null) {
            return found;
        }
        List<Found> placed = new ArrayList<>(found.size());
        for (Found one : found.toList()) {
            placed.add(new Found(new Nesting(path, one.path), one.problem));
        }
        return new Batches(null, placed, placed.size());
    }

    private static void appendKeys(StringBuilder pointer, @Nullable Step first) {
        for (Step step = first; step != null; step = step.inner) {
            pointer.append(Pointers.step(Printable.clip(step.key, LONGEST_KEY)));
        }
    }

    private record Step(String key, @Nullable Step inner) {}

    private record Nesting(Step keys, @Nullable Nesting inner) {}

    private record Found(@Nullable Nesting path, Problem problem) {}

    /** A list that grows without being copied, so that many problems take time in step with their number. */
    private record Batches(@Nullable Batches earlier, List<Found> last, int size) {

        Batches then(List<Found> more) {
            return new Batches(this, more, size + more.size());
        }

        List<Found> toList() {
            if (earlier == null) {
                return last;
            }
            List<Found> all = new ArrayList<>(Collections.nCopies(size, last.get(0)));
            for (Batches batch = this; batch != null; batch = batch.earlier) {
                Collections.copy(all.subList(batch.size - batch.last.size(), batch.size), batch.last);
            }
            return all;
        }
    }
}
