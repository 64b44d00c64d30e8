package dev.typedcodec.spring.internal.reactive;

import dev.typedcodec.spring.internal.web.DeclaredTypes;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.codec.JacksonCodecSupport;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.bind.annotation.RequestBody;

/**
 * What a server knows of the call whose body is read or written. It travels as a hint.
 *
 * @param handler the parameter or the return value of a controller's method
 * @param attributes those of the request
 */
record Call(@Nullable MethodParameter handler, Map<String, Object> attributes) {
    private static final String HINT = Call.class.getName();
    private static final Call UNKNOWN = new Call(null, Map.of());

    static Map<String, Object> asHints(@Nullable ResolvableType declared, ServerHttpRequest request) {
        MethodParameter handler =
                declared != null && declared.getSource() instanceof MethodParameter source ? source : null;
        return Map.of(HINT, new Call(handler, request.getAttributes()));
    }

    static Call in(@Nullable Map<String, Object> hints) {
        return hints != null && hints.get(HINT) instanceof Call call ? call : UNKNOWN;
    }

    /** Whether the hints ask for what only Jackson does. */
    static boolean asksForJackson(@Nullable Map<String, Object> hints) {
        return hints != null
                && (hints.containsKey(JacksonCodecSupport.JSON_VIEW_HINT)
                        || hints.containsKey(JacksonCodecSupport.FILTER_PROVIDER_HINT));
    }

    boolean requiresBody() {
        return handler != null
                && handler.hasParameterAnnotation(RequestBody.class)
                && !DeclaredTypes.isOptional(handler);
    }
}
