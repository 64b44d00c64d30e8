package dev.typedcodec.spring.internal.reactive;

import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.spring.InvalidRequestException;
import dev.typedcodec.spring.internal.web.Refusals;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.codec.DecodingException;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ExceptionHandlerMappingInfo;
import org.springframework.web.method.annotation.ExceptionHandlerMethodResolver;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.server.ServerWebInputException;

/**
 * Refuses requests on WebFlux. There the first advice that matches an exception has the last word, so ours cannot step
 * aside once it is asked. It is decided here instead, by the kind of exception, whose handler will answer.
 */
public final class ReactiveRefusals {
    private static final String BOOTS_OWN = "org.springframework.boot.";

    private final Refusals refusals;
    private final SingletonSupplier<List<ControllerAdviceBean>> advice;
    private final Map<Class<?>, ExceptionHandlerMethodResolver> handlers = new ConcurrentHashMap<>();

    public ReactiveRefusals(Refusals refusals, ApplicationContext context) {
        this.refusals = refusals;
        this.advice = SingletonSupplier.of(() -> ControllerAdviceBean.findAnnotatedBeans(context));
    }

    /** The exception to signal for the problems of a request, which has these attributes. */
    public RuntimeException refuse(InvalidRequestException.Part part, CodecException problems, Map<String, Object> attributes) {
        InvalidRequestException refusal = refusals.refuse(part, problems);
        List<Class<?>> candidates = candidates(attributes.get(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE));
        if (handles(candidates, InvalidRequestException.class)
                || handles(candidates, CodecException.class)
                || handles(candidates, HttpMessageNotReadableException.class)) {
            return refusal;
        }
        if (handles(candidates, ServerWebInputException.class) || handles(candidates, DecodingException.class)) {
            return new RefusedInputException(refusal, new DecodingException(refusal.getMessage(), refusal));
        }
        return new RefusedInputException.Unclaimed(refusal);
    }

    /** Logs and counts a body that {@code typed-codec.report-only} lets pass. */
    public void report(Binding binding, CodecException problems) {
        refusals.report(InvalidRequestException.Part.BODY, binding, problems);
    }

    private List<Class<?>> candidates(@Nullable Object handler) {
        Class<?> controller = handler instanceof HandlerMethod method ? method.getBeanType() : null;
        List<Class<?>> candidates = new ArrayList<>();
        if (controller != null) {
            candidates.add(controller);
        }
        for (ControllerAdviceBean bean : advice.obtain()) {
            Class<?> type = bean.getBeanType();
            if (type != null && !type.getName().startsWith(BOOTS_OWN) && bean.isApplicableToBeanType(controller)) {
                candidates.add(type);
            }
        }
        return candidates;
    }

    /** A handler of every exception is not meant for a refusal, and would drop its problems. */
    private boolean handles(List<Class<?>> candidates, Class<? extends Throwable> kind) {
        for (Class<?> candidate : candidates) {
            ExceptionHandlerMappingInfo mapping = handlers.computeIfAbsent(candidate, ExceptionHandlerMethodResolver::new)
                    .resolveExceptionMappingByExceptionType(kind, MediaType.ALL);
            if (mapping != null && mapping.getExceptionTypes().contains(kind)) {
                return true;
            }
        }
        return false;
    }
}
