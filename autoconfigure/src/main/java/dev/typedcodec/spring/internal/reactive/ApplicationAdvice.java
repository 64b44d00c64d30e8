package dev.typedcodec.spring.internal.reactive;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.ApplicationContext;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.http.MediaType;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ExceptionHandlerMethodResolver;
import org.springframework.web.reactive.BindingContext;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.HandlerResult;
import org.springframework.web.reactive.result.method.InvocableHandlerMethod;
import org.springframework.web.reactive.result.method.annotation.ModelMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.PrincipalMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.ServerWebExchangeMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.WebSessionMethodArgumentResolver;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** The {@code @ExceptionHandler} methods that apply to a request, apart from ours. */
public final class ApplicationAdvice implements SmartInitializingSingleton {
    private static final String BOOTS_OWN = "org.springframework.boot.";

    private final SingletonSupplier<List<ControllerAdviceBean>> advice;
    private final Map<Class<?>, ExceptionHandlerMethodResolver> methods = new ConcurrentHashMap<>();

    /** {@code ours} is the class of our own advice. */
    public ApplicationAdvice(ApplicationContext context, Class<?> ours) {
        this.advice = SingletonSupplier.of(() -> ControllerAdviceBean.findAnnotatedBeans(context).stream()
                .filter(bean -> bean.getBeanType() != ours)
                .toList());
    }

    /** The search goes through every bean, which is no work for an event loop. */
    @Override
    public void afterSingletonsInstantiated() {
        advice.obtain();
    }

    /** Runs the handler that WebFlux would choose if we had none. Without one, the exception is signalled again. */
    public Mono<HandlerResult> handle(ServerWebExchange exchange, Throwable thrown) {
        for (Candidate candidate : candidates(exchange.getAttributes())) {
            Method method = methodsOf(candidate).resolveMethodByThrowable(thrown);
            if (method != null) {
                return invoke(new InvocableHandlerMethod(candidate.bean().get(), method), exchange, thrown);
            }
        }
        return Mono.error(thrown);
    }

    /** Whether the application has a handler that names this very kind, for a request with these attributes. */
    boolean names(Class<? extends Throwable> kind, Map<String, Object> attributes) {
        return candidates(attributes).stream()
                .filter(candidate -> !candidate.type().getName().startsWith(BOOTS_OWN))
                .map(candidate -> methodsOf(candidate).resolveExceptionMappingByExceptionType(kind, MediaType.ALL))
                .anyMatch(mapping ->
                        mapping != null && mapping.getExceptionTypes().contains(kind));
    }

    private List<Candidate> candidates(Map<String, Object> attributes) {
        List<Candidate> candidates = new ArrayList<>();
        Class<?> controller = null;
        if (attributes.get(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE) instanceof HandlerMethod handler) {
            controller = handler.getBeanType();
            candidates.add(new Candidate(
                    controller, () -> handler.createWithResolvedBean().getBean()));
        }
        for (ControllerAdviceBean bean : advice.obtain()) {
            Class<?> type = bean.getBeanType();
            if (type != null && bean.isApplicableToBeanType(controller)) {
                candidates.add(new Candidate(type, bean::resolveBean));
            }
        }
        return candidates;
    }

    private ExceptionHandlerMethodResolver methodsOf(Candidate candidate) {
        return methods.computeIfAbsent(candidate.type(), ExceptionHandlerMethodResolver::new);
    }

    private static Mono<HandlerResult> invoke(
            InvocableHandlerMethod method, ServerWebExchange exchange, Throwable thrown) {
        ReactiveAdapterRegistry adapters = ReactiveAdapterRegistry.getSharedInstance();
        method.setArgumentResolvers(List.of(
                new ServerWebExchangeMethodArgumentResolver(adapters),
                new ModelMethodArgumentResolver(adapters),
                new PrincipalMethodArgumentResolver(adapters),
                new WebSessionMethodArgumentResolver(adapters)));
        List<Object> provided = new ArrayList<>();
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            provided.add(cause);
        }
        if (exchange.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE) instanceof HandlerMethod handler) {
            provided.add(handler);
        }
        return method.invoke(exchange, new BindingContext(), provided.toArray());
    }

    /** A controller or an advice. */
    private record Candidate(Class<?> type, Supplier<Object> bean) {}
}
