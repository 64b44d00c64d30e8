package dev.typedcodec.spring;

import dev.typedcodec.internal.bind.tree.OverLimit;
import dev.typedcodec.internal.format.query.QueryFormat;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.problem.Problem;
import java.io.InputStream;
import java.io.Serial;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.ErrorResponse;

/**
 * A request that was refused for what its body, its query or its form holds. Its cause is the {@link CodecException}
 * with the problems. Unless the application handles it, the answer is {@link #getBody()}.
 *
 * <pre>{@code
 * @ExceptionHandler
 * ResponseEntity<List<Problem>> refused(InvalidRequestException e) {
 *     return ResponseEntity.status(e.getStatusCode()).body(e.problems());
 * }
 * }</pre>
 */
public final class InvalidRequestException extends HttpMessageNotReadableException implements ErrorResponse {

    @Serial
    private static final long serialVersionUID = 1L;

    private final Part part;
    private final CodecException found;
    private final ProblemDetail body;

    /** Refuses a part of a request for these problems. */
    public InvalidRequestException(Part part, CodecException found) {
        super("The " + part.noun + " has " + found.getMessage(), found, new ConsumedMessage());
        this.part = part;
        this.found = found;
        this.body = answer();
    }

    /** Where in the request the problems are. */
    public Part part() {
        return part;
    }

    /** The problems, in the order of the input. */
    public List<Problem> problems() {
        return found.problems();
    }

    /** 413 for a body or a form that is too large, and otherwise 400. */
    @Override
    public HttpStatusCode getStatusCode() {
        boolean tooLarge = part != Part.QUERY && problems().stream().anyMatch(OverLimit::isSize);
        return tooLarge ? HttpStatus.CONTENT_TOO_LARGE : HttpStatus.BAD_REQUEST;
    }

    /** The answer by RFC 9457, with the problems in its property {@code errors}. */
    @Override
    public ProblemDetail getBody() {
        return body;
    }

    private ProblemDetail answer() {
        int count = problems().size();
        String detail = "The " + part.noun + " has " + count + (count == 1 ? " problem" : " problems")
                + (found.isTruncated() ? ", and more were left out." : ".");
        ProblemDetail answer = ProblemDetail.forStatusAndDetail(getStatusCode(), detail);
        answer.setProperty("errors", problems().stream().map(this::error).toList());
        return answer;
    }

    private Map<String, String> error(Problem problem) {
        Map<String, String> error = new LinkedHashMap<>();
        if (part == Part.BODY) {
            error.put("pointer", problem.pointer());
        } else {
            error.put("parameter", QueryFormat.parameterName(problem.pointer()));
        }
        error.put("code", problem.code().id());
        error.put("detail", detail(problem));
        return error;
    }

    /** A problem that has no pointer to go by is found by its line and column. */
    private static String detail(Problem problem) {
        Origin origin = problem.origin();
        boolean positioned = origin != null && origin.line() > 0 && problem.code() == Code.SYNTAX;
        return positioned && !problem.message().contains(String.valueOf(origin))
                ? problem.message() + " (" + origin + ")"
                : problem.message();
    }

    /** A part of a request. */
    public enum Part {
        /** A document, whose problems have a {@code pointer}. */
        BODY("request body"),
        /** The query, whose problems have a {@code parameter}. */
        QUERY("query"),
        /** A form, whose problems have a {@code parameter}. */
        FORM("form");

        private final String noun;

        Part(String noun) {
            this.noun = noun;
        }
    }

    /** Stands for the request, whose body has been read by now, so that handlers which ask for it do not fail. */
    private record ConsumedMessage() implements HttpInputMessage {

        @Override
        public InputStream getBody() {
            return InputStream.nullInputStream();
        }

        @Override
        public HttpHeaders getHeaders() {
            return HttpHeaders.EMPTY;
        }
    }
}
