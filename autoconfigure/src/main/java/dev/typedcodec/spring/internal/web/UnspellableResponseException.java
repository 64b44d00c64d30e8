package dev.typedcodec.spring.internal.web;

import dev.typedcodec.Format;
import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.problem.Problem;
import java.io.Serial;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.web.server.NotAcceptableStatusException;

/**
 * A sound value that the format which the caller asked for cannot hold, such as a control character in XML. The value may
 * be a stranger's input, so this is a 406 and no failure of the server.
 */
public final class UnspellableResponseException extends NotAcceptableStatusException {

    @Serial
    private static final long serialVersionUID = 1L;

    private UnspellableResponseException(Format format, CodecException found) {
        super("The response cannot be written as " + format + ", but it can as JSON.");
        getBody().setDetail(getReason());
        getBody()
                .setProperty(
                        "errors",
                        found.problems().stream()
                                .map(UnspellableResponseException::error)
                                .toList());
    }

    /** Throws this exception if it is the format's fault that a value was not written. JSON can spell any sound value. */
    public static void throwIfFormatIsAtFault(Binding binding, Format format, Object value, CodecException found) {
        if (format != Format.JSON && isWrittenAsJson(binding, value)) {
            throw new UnspellableResponseException(format, found);
        }
    }

    private static boolean isWrittenAsJson(Binding binding, Object value) {
        try {
            Bodies.write(binding, Format.JSON, value, null);
            return true;
        } catch (RuntimeException unsound) {
            return false;
        }
    }

    private static Map<String, String> error(Problem problem) {
        Map<String, String> error = new LinkedHashMap<>();
        error.put("pointer", problem.pointer());
        error.put("code", problem.code().id());
        error.put("detail", problem.message());
        return error;
    }
}
