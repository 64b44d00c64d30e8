package dev.typedcodec.spring.reactive;

import dev.typedcodec.internal.overlay.PatchException;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.spring.InvalidRequestException;
import dev.typedcodec.spring.internal.reactive.ReactiveRefusals;
import dev.typedcodec.spring.internal.reactive.RefusedInputException;
import dev.typedcodec.spring.internal.web.Refusals;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.reactive.HandlerResult;
import org.springframework.web.reactive.HandlerResultHandler;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebExceptionHandler;
import reactor.core.publisher.Mono;

/**
 * Answers a refused request by RFC 9457. As an advice it comes before the application's handler of every exception; as
 * a {@link WebExceptionHandler} it gets what a functional endpoint signals only while its response is written.
 */
@ControllerAdvice
@Order(Ordered.HIGHEST_PRECEDENCE)
final class RefusalHandler implements WebExceptionHandler {
    private final ReactiveRefusals refusals;
    private final ObjectProvider<RequestMappingHandlerAdapter> adapter;
    private final ObjectProvider<HandlerResultHandler> resultHandlers;

    RefusalHandler(
            ReactiveRefusals refusals,
            ObjectProvider<RequestMappingHandlerAdapter> adapter,
            ObjectProvider<HandlerResultHandler> resultHandlers) {
        this.refusals = refusals;
        this.adapter = adapter;
        this.resultHandlers = resultHandlers;
    }

    @Override
    public Mono<Void> handle(ServerWebExchange exchange, Throwable thrown) {
        if (thrown instanceof PatchException patch) {
            return badPatch(patch, exchange);
        }
        return thrown instanceof RefusedInputException || thrown instanceof InvalidRequestException
                ? answer(exchange, thrown)
                : Mono.error(thrown);
    }

    @ExceptionHandler
    Mono<Void> unclaimed(RefusedInputException.Unclaimed refused, ServerWebExchange exchange) {
        return answer(exchange, refused);
    }

    /** A patch fails in the application's own code, so only now can it become a refusal and go to that one's handler. */
    @ExceptionHandler
    Mono<Void> badPatch(PatchException patch, ServerWebExchange exchange) {
        // A copy, or the refusal would come back here for its cause.
        CodecException problems = new CodecException(patch.problems(), patch.isTruncated());
        RuntimeException refused = refusals.refuse(InvalidRequestException.Part.BODY, problems, exchange.getAttributes());
        if (refused instanceof RefusedInputException.Unclaimed) {
            return answer(exchange, refused);
        }
        return adapter.getObject()
                .handleError(exchange, refused)
                .flatMap(result -> write(exchange, result))
                .onErrorResume(unhandled -> answer(exchange, refused));
    }

    private Mono<Void> write(ServerWebExchange exchange, HandlerResult result) {
        return resultHandlers
                .orderedStream()
                .filter(handler -> handler.supports(result))
                .findFirst()
                .orElseThrow()
                .handleResult(exchange, result);
    }

    private static Mono<Void> answer(ServerWebExchange exchange, Throwable refused) {
        ServerHttpResponse response = exchange.getResponse();
        if (response.isCommitted()) {
            return Mono.error(refused);
        }
        InvalidRequestException refusal =
                refused instanceof RefusedInputException input ? input.refusal() : (InvalidRequestException) refused;
        byte[] json = Refusals.toJson(refusal);
        response.setStatusCode(refusal.getStatusCode());
        response.getHeaders().setContentType(MediaType.APPLICATION_PROBLEM_JSON);
        response.getHeaders().setContentLength(json.length);
        return response.writeWith(Mono.fromSupplier(() -> response.bufferFactory().wrap(json)));
    }
}
