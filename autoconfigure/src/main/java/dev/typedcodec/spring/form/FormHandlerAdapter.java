package dev.typedcodec.spring.form;

import java.util.Arrays;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.reactive.HandlerAdapter;
import org.springframework.web.reactive.HandlerResult;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Calls the handlers that take forms, through Spring's own adapter, and leads each form to our reader. */
record FormHandlerAdapter(FormMappings mappings, ObjectProvider<RequestMappingHandlerAdapter> springs)
        implements HandlerAdapter, Ordered {

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public boolean supports(Object handler) {
        return handler instanceof HandlerMethod method
                && Arrays.stream(method.getMethodParameters()).anyMatch(mappings::takesForms);
    }

    @Override
    public Mono<HandlerResult> handle(ServerWebExchange exchange, Object handler) {
        String contentType = exchange.getRequest().getHeaders().getFirst(HttpHeaders.CONTENT_TYPE);
        boolean form = Arrays.stream(((HandlerMethod) handler).getMethodParameters())
                .anyMatch(parameter -> mappings.takes(parameter, contentType));
        return springs.getObject()
                .handle(
                        form
                                ? exchange.mutate()
                                        .request(new FormRequest(exchange))
                                        .build()
                                : exchange,
                        handler);
    }
}
