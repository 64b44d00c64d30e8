package dev.typedcodec.spring.internal.reactive;

import dev.typedcodec.problem.CodecException;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.problem.Problem;
import java.util.List;

/** One element of a stream of JSON, in UTF-8, and the place where it starts. */
record StreamElement(byte[] json, long index, Origin start) {

    /** The problems of an element, as those of the stream: under its index, and with the stream's lines and columns. */
    static CodecException placed(CodecException problems, long index, Origin start) {
        List<Problem> placed = problems.problems().stream()
                .map(problem -> placed(problem, index, start))
                .toList();
        return new CodecException(placed, problems.isTruncated());
    }

    private static Problem placed(Problem problem, long index, Origin start) {
        String pointer = "/" + index + problem.pointer();
        Origin within = problem.origin();
        if (within == null || within.line() == 0) {
            return new Problem(pointer, problem.code(), problem.message(), null);
        }
        long line = (long) start.line() + within.line() - 1;
        long column = within.line() == 1 ? (long) start.column() + within.column() - 1 : within.column();
        Origin origin = Origin.at((int) Math.min(line, Integer.MAX_VALUE), (int) Math.min(column, Integer.MAX_VALUE));
        return new Problem(
                pointer, problem.code(), problem.message().replace(within.toString(), origin.toString()), origin);
    }
}
