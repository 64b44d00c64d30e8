package dev.typedcodec.spring.internal.reactive;

import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.spring.InvalidRequestException;
import dev.typedcodec.spring.internal.web.Refusals;
import java.util.Map;
import org.springframework.core.codec.DecodingException;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.server.ServerWebInputException;

/**
 * Refuses requests on WebFlux. There the first advice that matches an exception has the last word, so it is decided
 * here, by the kind of exception, whose handler will answer. A handler of every exception is not meant for a refusal,
 * and would drop its problems.
 */
public final class ReactiveRefusals {
    private final Refusals refusals;
    private final ApplicationAdvice advice;

    public ReactiveRefusals(Refusals refusals, ApplicationAdvice advice) {
        this.refusals = refusals;
        this.advice = advice;
    }

    /** The exception to signal for the problems of a request, which has these attributes. */
    public RuntimeException refuse(
            InvalidRequestException.Part part, CodecException problems, Map<String, Object> attributes) {
        InvalidRequestException refusal = refusals.refuse(part, problems);
        if (advice.names(InvalidRequestException.class, attributes)
                || advice.names(CodecException.class, attributes)
                || advice.names(HttpMessageNotReadableException.class, attributes)) {
            return refusal;
        }
        if (advice.names(ServerWebInputException.class, attributes)
                || advice.names(DecodingException.class, attributes)) {
            return new RefusedInputException(refusal, new DecodingException(refusal.getMessage(), refusal));
        }
        return new RefusedInputException.Unclaimed(refusal);
    }

    /** Logs and counts a body that {@code typed-codec.report-only} lets pass. */
    public void report(Binding binding, CodecException problems) {
        refusals.report(InvalidRequestException.Part.BODY, binding, problems);
    }
}
