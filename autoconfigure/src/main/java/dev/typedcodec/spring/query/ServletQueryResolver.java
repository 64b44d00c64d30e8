package dev.typedcodec.spring.query;

import dev.typedcodec.spring.internal.servlet.ArgumentValidation;
import dev.typedcodec.spring.internal.servlet.RequestParameters;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Resolves a {@code @QueryParams} parameter on Spring MVC. */
record ServletQueryResolver(QueryReader reader) implements HandlerMethodArgumentResolver {

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return QueryReader.takes(parameter);
    }

    @Override
    public @Nullable Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer model,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders)
            throws Exception {
        HttpServletRequest servlet = Objects.requireNonNull(request.getNativeRequest(HttpServletRequest.class));
        Object value = reader.read(parameter, RequestParameters.query(servlet));
        return ArgumentValidation.argument(value, parameter, model, request, binders);
    }
}
