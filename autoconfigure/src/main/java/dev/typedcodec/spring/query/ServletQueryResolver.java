package dev.typedcodec.spring.query;

import dev.typedcodec.problem.CodecException;
import dev.typedcodec.spring.InvalidRequestException;
import dev.typedcodec.spring.internal.servlet.ArgumentValidation;
import dev.typedcodec.spring.internal.servlet.RequestParameters;
import dev.typedcodec.spring.internal.web.Refusals;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Resolves a {@code @QueryParams} parameter on Spring MVC. */
record ServletQueryResolver(QueryReader reader, Refusals refusals) implements HandlerMethodArgumentResolver {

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
        Object value;
        try {
            value = reader.read(parameter, RequestParameters.query(servlet));
        } catch (CodecException problems) {
            throw refusals.refuse(InvalidRequestException.Part.QUERY, problems);
        }
        return ArgumentValidation.argument(value, parameter, model, request, binders);
    }
}
