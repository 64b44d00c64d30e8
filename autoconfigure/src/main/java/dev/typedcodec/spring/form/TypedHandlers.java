package dev.typedcodec.spring.form;

import dev.typedcodec.spring.QueryParams;
import dev.typedcodec.spring.internal.web.HttpCodecs;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpEntity;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.util.ServletRequestPathUtils;

/** Finds the handler of a request that fails before Spring MVC has chosen one, and says whether that takes our types. */
record TypedHandlers(ObjectProvider<HttpCodecs> codecs, ObjectProvider<RequestMappingHandlerMapping> mappings) {

    /** The handler that the request would reach, if any. */
    @Nullable
    HandlerMethod of(HttpServletRequest request) throws HttpMediaTypeNotSupportedException {
        try {
            HttpServletRequest trial = new Trial(request);
            ServletRequestPathUtils.parseAndCache(trial);
            HandlerExecutionChain chain = mappings.getObject().getHandler(trial);
            return chain != null && chain.getHandler() instanceof HandlerMethod method ? method : null;
        } catch (HttpMediaTypeNotSupportedException unsupported) {
            throw unsupported;
        } catch (Exception unmapped) {
            return null;
        }
    }

    /** The parameters that are a body or a part, and that we read. */
    List<MethodParameter> bodiesOf(HandlerMethod handler) {
        HttpCodecs http = codecs.getObject();
        return Arrays.stream(handler.getMethodParameters())
                .filter(TypedHandlers::isBody)
                .filter(body ->
                        http.unlessMistaken(() -> http.reading(body) != null || http.readingAround(body) != null))
                .toList();
    }

    boolean takesOurTypes(HandlerMethod handler) {
        return !bodiesOf(handler).isEmpty()
                || Arrays.stream(handler.getMethodParameters())
                        .anyMatch(parameter -> parameter.hasParameterAnnotation(QueryParams.class));
    }

    private static boolean isBody(MethodParameter parameter) {
        return parameter.hasParameterAnnotation(RequestBody.class)
                || parameter.hasParameterAnnotation(RequestPart.class)
                || HttpEntity.class.isAssignableFrom(parameter.getParameterType());
    }

    /** Keeps the attributes that a search sets away from the request. */
    private static final class Trial extends HttpServletRequestWrapper {

        private final Map<String, @Nullable Object> changed = new HashMap<>();

        Trial(HttpServletRequest request) {
            super(request);
        }

        @Override
        public @Nullable Object getAttribute(String name) {
            return changed.containsKey(name) ? changed.get(name) : super.getAttribute(name);
        }

        @Override
        public void setAttribute(String name, @Nullable Object value) {
            changed.put(name, value);
        }

        @Override
        public void removeAttribute(String name) {
            changed.put(name, null);
        }
    }
}
