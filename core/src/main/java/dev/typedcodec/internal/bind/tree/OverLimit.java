package dev.typedcodec.internal.bind.tree;

import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.problem.Problem;
import dev.typedcodec.spi.Rejection;
import org.jspecify.annotations.Nullable;

/** The refusals for input that is past a limit, so that every format words them alike. */
public final class OverLimit {

    private static final String SIZE = "must not be larger than ";

    private OverLimit() {}

    public static Rejection depth(Limits limits, @Nullable Origin origin) {
        return Rejection.fatal(
                Code.LIMIT, "must not be nested more than " + limits.maxDepth() + " levels deep", origin);
    }

    /** For a depth that the limit allows, on a thread whose stack does not. */
    public static Rejection stack() {
        return Rejection.fatal(Code.LIMIT, "is nested too deeply for the thread's stack", null);
    }

    public static Rejection size(Limits limits) {
        return Rejection.fatal(Code.LIMIT, SIZE + limits.maxSize() + " bytes", null);
    }

    /** For input that a web server refused by a limit of its own, which it does not tell. */
    public static Rejection sizeOfServer() {
        return Rejection.fatal(Code.LIMIT, SIZE + "the server allows", null);
    }

    public static Rejection number(Limits limits, @Nullable Origin origin) {
        String message = "must not hold a number of more than " + limits.maxNumberLength() + " characters";
        return Rejection.fatal(Code.LIMIT, message, origin);
    }

    /** Whether the problem is that of {@link #size}, which HTTP answers with a status of its own. */
    public static boolean isSize(Problem problem) {
        return problem.code() == Code.LIMIT && problem.message().startsWith(SIZE);
    }
}
