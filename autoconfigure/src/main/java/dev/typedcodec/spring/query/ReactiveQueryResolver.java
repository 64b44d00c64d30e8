package dev.typedcodec.spring.query;

import dev.typedcodec.problem.CodecException;
import dev.typedcodec.spring.InvalidRequestException;
import dev.typedcodec.spring.internal.reactive.ReactiveRefusals;
import dev.typedcodec.spring.internal.web.ValidationRequest;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.Conventions;
import org.springframework.core.MethodParameter;
import org.springframework.core.ReactiveAdapter;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.core.ResolvableType;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.bind.support.WebExchangeDataBinder;
import org.springframework.web.reactive.BindingContext;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Resolves a {@code @QueryParams} parameter on WebFlux. */
record ReactiveQueryResolver(QueryReader reader, ReactiveRefusals refusals) implements HandlerMethodArgumentResolver {

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return QueryReader.takes(parameter);
    }

    @Override
    public Mono<Object> resolveArgument(MethodParameter parameter, BindingContext context, ServerWebExchange exchange) {
        Object value;
        try {
            value = reader.read(
                    parameter,
                    Objects.requireNonNullElse(exchange.getRequest().getURI().getRawQuery(), ""));
        } catch (CodecException problems) {
            return Mono.error(refusals.refuse(InvalidRequestException.Part.QUERY, problems, exchange.getAttributes()));
        }
        // This cannot wait for a subscriber, since the next parameter may ask for the BindingResult at once.
        Object[] groups = ValidationRequest.groups(parameter);
        boolean collected = ValidationRequest.hasErrorsParameter(parameter);
        if (groups != null || collected) {
            BindingResult result = validate(value, groups, parameter, context, exchange);
            if (result.hasErrors() && !collected) {
                return Mono.error(new WebExchangeBindException(parameter, result));
            }
        }
        if (parameter.getParameterType() == Optional.class) {
            return Mono.just(Optional.ofNullable(value));
        }
        ReactiveAdapter wrapper = ReactiveAdapterRegistry.getSharedInstance().getAdapter(parameter.getParameterType());
        return wrapper != null ? Mono.just(wrapper.fromPublisher(Mono.justOrEmpty(value))) : Mono.justOrEmpty(value);
    }

    private static BindingResult validate(
            @Nullable Object value,
            Object @Nullable [] groups,
            MethodParameter parameter,
            BindingContext context,
            ServerWebExchange exchange) {
        String name = Conventions.getVariableNameForParameter(parameter);
        WebExchangeDataBinder binder =
                context.createDataBinder(exchange, value, name, ResolvableType.forMethodParameter(parameter));
        if (groups != null && value != null) {
            LocaleContextHolder.setLocaleContext(exchange.getLocaleContext());
            try {
                binder.validate(groups);
            } finally {
                LocaleContextHolder.resetLocaleContext();
            }
        }
        context.getModel().addAttribute(BindingResult.MODEL_KEY_PREFIX + name, binder.getBindingResult());
        return binder.getBindingResult();
    }
}
