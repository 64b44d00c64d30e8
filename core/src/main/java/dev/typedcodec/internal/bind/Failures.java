package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.text.Printable;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.problem.Problem;
import dev.typedcodec.spi.Rejection;
import java.time.DateTimeException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a refusal by the application's code from a bug in it, and turns the first into problems. */
final class Failures {

    private static final Pattern NAMES_A_CLASS =
            Pattern.compile("\\b[a-z]\\w*+(?:\\.[a-z]\\w*+)++\\.[A-Z]|^No enum constant");

    private Failures() {}

    static Rejection of(List<Problem> problems, @Nullable Origin origin) {
        return Rejection.of(new CodecException(problems.stream()
                .map(problem -> new Problem(problem.pointer(), problem.code(), problem.message(), origin))
                .toList()));
    }

    /**
     * The problem that an exception from a constructor, a hook, a conversion or an adapter stands for. Any other
     * exception is thrown on as it is.
     *
     * @param given the values that the code was given, and may have quoted
     */
    static Rejection of(Throwable thrown, @Nullable Origin origin, @Nullable Object... given) {
        if (thrown instanceof Rejection rejection) {
            return rejection;
        }
        if (thrown instanceof CodecException problems) {
            return of(problems.problems(), origin);
        }
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException unchecked && !isRefusal(unchecked)) {
            throw unchecked;
        }
        return Rejection.of(
                Code.INVALID,
                thrown instanceof IndexOutOfBoundsException ? "is not valid" : message(thrown, given),
                origin);
    }

    static String message(Throwable thrown, @Nullable Object... given) {
        String message = Printable.message(Objects.requireNonNullElse(thrown.getMessage(), ""), given);
        return message.isBlank() || NAMES_A_CLASS.matcher(message).find() ? "is not valid" : message;
    }

    private static boolean isRefusal(RuntimeException thrown) {
        if (thrown instanceof NullPointerException) {
            StackTraceElement[] trace = thrown.getStackTrace();
            return trace.length > 0 && trace[0].getMethodName().equals("requireNonNull");
        }
        return thrown instanceof IllegalArgumentException
                || thrown instanceof DateTimeException
                || thrown instanceof ArithmeticException
                || thrown instanceof IndexOutOfBoundsException
                || thrown instanceof jakarta.validation.ConstraintViolationException;
    }
}
