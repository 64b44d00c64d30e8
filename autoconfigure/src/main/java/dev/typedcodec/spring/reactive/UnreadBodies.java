package dev.typedcodec.spring.reactive;

import dev.typedcodec.Format;
import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.spi.Rejection;
import dev.typedcodec.spring.internal.reactive.FormFaults;
import dev.typedcodec.spring.internal.web.Bodies;
import dev.typedcodec.spring.internal.web.HttpCodecs;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.MethodParameter;
import org.springframework.core.ReactiveAdapter;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.ServerWebInputException;
import reactor.core.publisher.Mono;

/** Finds the problems of bodies on which WebFlux gives up before a decoder of ours is asked. */
record UnreadBodies(ObjectProvider<HttpCodecs> codecs) {

    /** The exception for a required body without content type or without elements has no class of its own. */
    private static final String REASON = "No request body";

    /** The problem, or {@code null} unless this is the failure of a missing body that is ours. */
    @Nullable
    CodecException ofMissing(Throwable thrown) {
        MethodParameter parameter = thrown instanceof ServerWebInputException input && REASON.equals(input.getReason())
                ? input.getMethodParameter()
                : null;
        Binding binding = parameter == null ? null : codecs.getObject().reading(parameter);
        if (parameter == null || binding == null || !codecs.getObject().enforces(binding)) {
            return null;
        }
        ReactiveAdapter wrapper = ReactiveAdapterRegistry.getSharedInstance().getAdapter(parameter.getParameterType());
        return wrapper != null && wrapper.isMultiValue()
                ? Rejection.of(Code.TOO_SHORT, "must have at least 1 element", null)
                        .toException()
                : Bodies.problemsOfEmpty(binding, Format.JSON);
    }

    /** The problem, or nothing unless this is the failure to take apart a multipart body with a part that is ours. */
    Mono<CodecException> ofParts(Throwable thrown, ServerWebExchange exchange) {
        CodecException problems = FormFaults.problemsOf(thrown);
        if (problems == null || !readsPart(exchange)) {
            return Mono.empty();
        }
        // The exchange remembers its failure, which tells it from a like one of the handler's own.
        return exchange.getMultipartData()
                .flatMapIterable(MultiValueMap::values)
                .flatMapIterable(named -> named)
                // The content type of a file is not parsed until the part is read.
                .doOnNext(part -> part.headers().getContentType())
                .then(Mono.<CodecException>empty())
                .onErrorReturn(problems);
    }

    private boolean readsPart(ServerWebExchange exchange) {
        return exchange.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE) instanceof HandlerMethod handler
                && Arrays.stream(handler.getMethodParameters())
                        .anyMatch(parameter -> parameter.hasParameterAnnotation(RequestPart.class)
                                && codecs.getObject().reading(parameter) != null);
    }
}
