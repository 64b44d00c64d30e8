package dev.typedcodec.spring.internal.reactive;

import dev.typedcodec.internal.bind.tree.OverLimit;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.spring.internal.web.Bodies;
import org.jspecify.annotations.Nullable;
import org.springframework.core.codec.DecodingException;
import org.springframework.core.io.buffer.DataBufferLimitException;

/** Tells which of WebFlux's failures to take a form apart are the caller's fault. */
public final class FormFaults {

    /** The exception for a part without a name has no class of its own. */
    private static final String NAMELESS = "No name available";

    private FormFaults() {}

    /** The problem of the form, or {@code null} for a failure of another kind, such as a full disk. */
    public static @Nullable CodecException problemsOf(Throwable failure) {
        if (failure instanceof DataBufferLimitException) {
            return OverLimit.sizeOfServer().toException();
        }
        boolean malformed = failure instanceof DecodingException
                || failure instanceof IllegalArgumentException
                || (failure instanceof IllegalStateException && NAMELESS.equals(failure.getMessage()));
        return malformed ? Bodies.problemsOfMalformedForm() : null;
    }
}
