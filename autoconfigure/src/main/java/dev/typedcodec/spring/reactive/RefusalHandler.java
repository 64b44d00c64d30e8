package dev.typedcodec.spring.reactive;

import dev.typedcodec.internal.overlay.PatchException;
import dev.typedcodec.spring.InvalidRequestException;
import dev.typedcodec.spring.internal.reactive.ApplicationAdvice;
import dev.typedcodec.spring.internal.reactive.ReactiveRefusals;
import dev.typedcodec.spring.internal.reactive.RefusedInputException;
import dev.typedcodec.spring.internal.web.Refusals;
import dev.typedcodec.spring.internal.web.UnspellableResponseException;
import java.util.Map;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.reactive.HandlerResult;
import org.springframework.web.reactive.HandlerResultHandler;
import org.springframework.web.reactive.function.client.WebClientRequestException;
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
    private final ApplicationAdvice advice;
    private final ObjectProvider<HandlerResultHandler> resultHandlers;
    private final UnreadBodies unreadBodies;

    RefusalHandler(
            ReactiveRefusals refusals,
            ApplicationAdvice advice,
            ObjectProvider<HandlerResultHandler> resultHandlers,
            UnreadBodies unreadBodies) {
        this.refusals = refusals;
        this.advice = advice;
        this.resultHandlers = resultHandlers;
        this.unreadBodies = unreadBodies;
    }

    @Override
    public Mono<Void> handle(ServerWebExchange exchange, Throwable thrown) {
        boolean ours = thrown instanceof RefusedInputException
                || thrown instanceof InvalidRequestException
                || thrown instanceof PatchException
                || thrown instanceof UnspellableResponseException;
        if (ours) {
            return refused(thrown, exchange);
        }
        Map<String, Object> attributes = exchange.getAttributes();
        return Mono.justOrEmpty(unreadBodies.ofMissing(thrown))
                .map(problems -> refusals.refuse(InvalidRequestException.Part.BODY, problems, attributes))
                .switchIfEmpty(unreadBodies
                        .ofParts(thrown, exchange)
                        .map(problems -> refusals.refuse(InvalidRequestException.Part.FORM, problems, attributes)))
                .switchIfEmpty(Mono.error(thrown))
                .flatMap(refusal -> refused(refusal, exchange));
    }

    /** WebFlux also comes here for an exception of the application's that only has one of these as its cause. */
    @ExceptionHandler({RefusedInputException.Unclaimed.class, PatchException.class, UnspellableResponseException.class})
    Mono<Void> refused(Throwable thrown, ServerWebExchange exchange) {
        if (exchange.getResponse().isCommitted()) {
            return Mono.error(thrown);
        }
        if (thrown instanceof UnspellableResponseException unspellable) {
            return answer(unspellable, exchange.getResponse());
        }
        // A patch fails in the application's own code, so only now can it become a refusal.
        Throwable meant = thrown instanceof PatchException patch
                ? refusals.refuse(InvalidRequestException.Part.BODY, patch, exchange.getAttributes())
                : thrown;
        // A body that is handed on to a WebClient is read, and refused, only while that client sends it.
        Throwable read = meant instanceof WebClientRequestException ? meant.getCause() : meant;
        if (read instanceof RefusedInputException.Unclaimed unclaimed) {
            return answer(unclaimed.refusal(), exchange.getResponse());
        }
        return advice.handle(exchange, meant)
                .flatMap(result -> write(exchange, result))
                .onErrorResume(RefusedInputException.class, input -> answer(input.refusal(), exchange.getResponse()))
                .onErrorResume(InvalidRequestException.class, refusal -> answer(refusal, exchange.getResponse()));
    }

    private Mono<Void> write(ServerWebExchange exchange, HandlerResult result) {
        return resultHandlers
                .orderedStream()
                .filter(handler -> handler.supports(result))
                .findFirst()
                .orElseThrow()
                .handleResult(exchange, result);
    }

    private static Mono<Void> answer(ErrorResponse refusal, ServerHttpResponse response) {
        byte[] json = Refusals.toJson(refusal);
        response.setStatusCode(refusal.getStatusCode());
        response.getHeaders().setContentType(MediaType.APPLICATION_PROBLEM_JSON);
        response.getHeaders().setContentLength(json.length);
        return response.writeWith(
                Mono.fromSupplier(() -> response.bufferFactory().wrap(json)));
    }
}
