package dev.typedcodec.problem;

import dev.typedcodec.internal.text.Printable;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with an input.
 *
 * <pre>{@code
 * new Problem("/optimizer/lr", Code.TOO_SMALL, "must be greater than 0", null);
 * }</pre>
 *
 * @param pointer the place, as an RFC 6901 pointer in wire names; empty for the whole input
 * @param code the kind of problem
 * @param message what was expected there
 * @param origin where the value was written, if the source can tell
 */
public record Problem(
        String pointer, Code code, String message, @Nullable Origin origin) implements Serializable {

    /** The problem on one line that is safe to log: control characters are escaped. */
    @Override
    public String toString() {
        String from = origin == null || message.contains(origin.toString()) ? "" : " (" + origin + ")";
        return Printable.escape((pointer.isEmpty() ? "" : pointer + ": ") + message + from);
    }
}
