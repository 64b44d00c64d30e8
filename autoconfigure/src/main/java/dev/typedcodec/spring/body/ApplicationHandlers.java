package dev.typedcodec.spring.body;

import dev.typedcodec.problem.CodecException;
import dev.typedcodec.spring.InvalidRequestException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConversionException;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ExceptionHandlerMappingInfo;
import org.springframework.web.method.annotation.ExceptionHandlerMethodResolver;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;
import org.springframework.web.servlet.mvc.method.annotation.ServletInvocableHandlerMethod;

/**
 * Runs the application's {@code @ExceptionHandler} that is meant for a refused request, whatever its order. A handler of
 * every exception is not meant for it, and nor is Boot's for problem details: both would drop the problems.
 */
final class ApplicationHandlers extends ExceptionHandlerExceptionResolver {

    private static final String BOOTS_OWN = "org.springframework.boot.";

    private final ExceptionHandlerExceptionResolver springs;
    private final Map<Class<?>, ExceptionHandlerMethodResolver> byController = new ConcurrentHashMap<>();

    ApplicationHandlers(ExceptionHandlerExceptionResolver springs) {
        this.springs = springs;
        setArgumentResolvers(
                Objects.requireNonNull(springs.getArgumentResolvers()).getResolvers());
        setReturnValueHandlers(
                Objects.requireNonNull(springs.getReturnValueHandlers()).getHandlers());
    }

    /** The handler's outcome, or {@code null} if there is none. */
    @Nullable
    ModelAndView handle(
            HttpServletRequest request,
            HttpServletResponse response,
            @Nullable Object handler,
            InvalidRequestException refusal) {
        HandlerMethod method = handler instanceof HandlerMethod known ? known : null;
        ModelAndView handled = doResolveHandlerMethodException(request, response, method, refusal);
        if (handled != null) {
            return handled;
        }
        // A ResponseEntityExceptionHandler keeps the body of this exception, and may put it in an envelope of its own.
        Exception whole = new ErrorResponseException(refusal.getStatusCode(), refusal.getBody(), refusal);
        return doResolveHandlerMethodException(request, response, method, whole);
    }

    @Override
    protected @Nullable ServletInvocableHandlerMethod getExceptionHandlerMethod(
            @Nullable HandlerMethod handler, Exception exception, ServletWebRequest request) {
        List<Candidate> local = handler == null ? List.of() : List.of(local(handler));
        List<Candidate> advice = advice(handler);
        List<List<Class<? extends Throwable>>> kinds = exception instanceof InvalidRequestException
                ? List.of(
                        List.of(InvalidRequestException.class, CodecException.class),
                        List.of(HttpMessageNotReadableException.class, HttpMessageConversionException.class))
                : List.of(List.of(ErrorResponseException.class));
        for (List<Candidate> candidates : List.of(local, advice)) {
            for (List<Class<? extends Throwable>> alike : kinds) {
                for (Candidate candidate : candidates) {
                    ExceptionHandlerMappingInfo mapping = candidate.mappingOf(alike, accepted(request));
                    if (mapping != null) {
                        return invocable(candidate, mapping, request);
                    }
                }
            }
        }
        return null;
    }

    private ServletInvocableHandlerMethod invocable(
            Candidate candidate, ExceptionHandlerMappingInfo mapping, ServletWebRequest request) {
        if (!mapping.getProducibleTypes().isEmpty()) {
            request.getRequest()
                    .setAttribute(HandlerMapping.PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE, mapping.getProducibleTypes());
        }
        return new ServletInvocableHandlerMethod(
                candidate.bean.get(), mapping.getHandlerMethod(), springs.getApplicationContext());
    }

    private Candidate local(HandlerMethod handler) {
        Class<?> type = handler.getBeanType();
        return new Candidate(
                type, handler::getBean, byController.computeIfAbsent(type, ExceptionHandlerMethodResolver::new));
    }

    private List<Candidate> advice(@Nullable HandlerMethod handler) {
        Class<?> controller = handler == null
                ? null
                : Proxy.isProxyClass(handler.getBeanType())
                        ? AopUtils.getTargetClass(handler.getBean())
                        : handler.getBeanType();
        List<Candidate> candidates = new ArrayList<>();
        springs.getExceptionHandlerAdviceCache().forEach((advice, methods) -> {
            Class<?> type = advice.getBeanType();
            if (type != null && !type.getName().startsWith(BOOTS_OWN) && advice.isApplicableToBeanType(controller)) {
                candidates.add(new Candidate(type, advice::resolveBean, methods));
            }
        });
        return candidates;
    }

    private List<MediaType> accepted(ServletWebRequest request) {
        try {
            return springs.getContentNegotiationManager().resolveMediaTypes(request);
        } catch (HttpMediaTypeNotAcceptableException e) {
            return List.of(MediaType.ALL);
        }
    }

    /** A controller or an advice. */
    private record Candidate(Class<?> type, Supplier<Object> bean, ExceptionHandlerMethodResolver methods) {

        @Nullable
        ExceptionHandlerMappingInfo mappingOf(List<Class<? extends Throwable>> kinds, List<MediaType> accepted) {
            for (Class<? extends Throwable> kind : kinds) {
                for (MediaType mediaType : accepted) {
                    ExceptionHandlerMappingInfo mapping =
                            methods.resolveExceptionMappingByExceptionType(kind, mediaType);
                    if (mapping != null && mapping.getExceptionTypes().contains(kind) && isMeant(mapping, kind)) {
                        return mapping;
                    }
                }
            }
            return null;
        }

        private boolean isMeant(ExceptionHandlerMappingInfo mapping, Class<?> kind) {
            boolean inherited = mapping.getHandlerMethod().getDeclaringClass() == ResponseEntityExceptionHandler.class;
            if (kind == ErrorResponseException.class) {
                return inherited
                        && (Stream.of("handleErrorResponseException", "handleExceptionInternal", "createResponseEntity")
                                .anyMatch(this::overrides));
            }
            return !inherited || overrides("handleHttpMessageNotReadable");
        }

        private boolean overrides(String name) {
            Method method = ReflectionUtils.findMethod(ClassUtils.getUserClass(type), name, (Class<?>[]) null);
            return method != null && method.getDeclaringClass() != ResponseEntityExceptionHandler.class;
        }
    }
}
