package dev.typedcodec.spring.internal.web;

import dev.typedcodec.Codecs;
import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.spring.InvalidRequestException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponse;

/** Refuses requests, so that each refusal is counted and is answered alike on both web stacks. */
public final class Refusals {

    private static final Log LOG = LogFactory.getLog(Refusals.class);

    private final Supplier<List<RefusalListener>> listeners;

    public Refusals(Supplier<List<RefusalListener>> listeners) {
        this.listeners = listeners;
    }

    /** The exception to throw for the problems of a request. Call it once for each, since it is counted here. */
    public InvalidRequestException refuse(InvalidRequestException.Part part, CodecException problems) {
        InvalidRequestException refusal = new InvalidRequestException(part, problems);
        listeners.get().forEach(listener -> listener.refused(refusal, true));
        return refusal;
    }

    /** Logs and counts what would have been refused but for {@code typed-codec.report-only}. */
    public void report(InvalidRequestException.Part part, Binding binding, CodecException problems) {
        InvalidRequestException refusal = new InvalidRequestException(part, problems);
        listeners.get().forEach(listener -> listener.refused(refusal, false));
        LOG.warn("Would refuse a request for " + binding.slot() + ": " + problems.problems());
    }

    /** The answer as {@code application/problem+json}. No setting of the application's mapper can bend it. */
    public static byte[] toJson(ErrorResponse refusal) {
        ProblemDetail answer = refusal.getBody();
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("title", answer.getTitle());
        json.put("status", answer.getStatus());
        json.put("detail", answer.getDetail());
        if (answer.getProperties() != null) {
            json.putAll(answer.getProperties());
        }
        return Codecs.standard().of(Object.class).toJsonBytes(json);
    }
}
