package dev.typedcodec.problem;

import java.io.Serial;
import java.util.List;

/**
 * Every problem of one input, or of a value that cannot be written. Its message is a report that is fit to print.
 *
 * <pre>{@code
 * try {
 *     Order order = orders.fromJson(json);
 * } catch (CodecException e) {
 *     e.problems().forEach(problem -> System.err.println(problem.pointer() + " " + problem.code()));
 * }
 * }</pre>
 */
public class CodecException extends RuntimeException {

    @Serial
    private static final long serialVersionUID = 1L;

    private final List<Problem> problems;
    private final boolean truncated;

    /** Holds all the problems that were found. */
    public CodecException(List<Problem> problems) {
        this(problems, false);
    }

    /** Holds the problems that were found, and whether more were left out. */
    public CodecException(List<Problem> problems, boolean truncated) {
        if (problems.isEmpty()) {
            throw new IllegalArgumentException("There must be at least one problem");
        }
        this.problems = List.copyOf(problems);
        this.truncated = truncated;
    }

    /** The problems, in the order of the input. There is at least one. */
    public List<Problem> problems() {
        return problems;
    }

    /** Whether the input has more problems than the limits allow to report. */
    public boolean isTruncated() {
        return truncated;
    }

    @Override
    public String getMessage() {
        StringBuilder report = new StringBuilder().append(problems.size());
        report.append(problems.size() == 1 ? " problem" : " problems");
        report.append(truncated ? ", and more that were left out:" : ":");
        problems.forEach(problem -> report.append("\n  ").append(problem));
        return report.toString();
    }
}
