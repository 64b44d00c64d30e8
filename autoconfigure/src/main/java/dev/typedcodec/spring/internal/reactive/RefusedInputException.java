package dev.typedcodec.spring.internal.reactive;

import dev.typedcodec.spring.InvalidRequestException;
import java.io.Serial;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ProblemDetail;
import org.springframework.web.server.ServerWebInputException;

/**
 * A refusal in the form that WebFlux gives to unreadable input, so that the application's handlers of that apply. It
 * keeps our status and our body, for those that pass them on.
 */
public class RefusedInputException extends ServerWebInputException {

    @Serial
    private static final long serialVersionUID = 1L;

    private final InvalidRequestException refusal;

    RefusedInputException(InvalidRequestException refusal, Throwable cause) {
        super(String.valueOf(refusal.getMessage()), null, cause);
        this.refusal = refusal;
        ProblemDetail answer = refusal.getBody();
        getBody().setStatus(answer.getStatus());
        getBody().setDetail(answer.getDetail());
        getBody().setProperties(answer.getProperties());
    }

    public InvalidRequestException refusal() {
        return refusal;
    }

    @Override
    public HttpStatusCode getStatusCode() {
        return refusal.getStatusCode();
    }

    /** A refusal for which the application has no handler, so that it is ours to answer. */
    public static final class Unclaimed extends RefusedInputException {

        @Serial
        private static final long serialVersionUID = 1L;

        Unclaimed(InvalidRequestException refusal) {
            super(refusal, refusal);
        }
    }
}
