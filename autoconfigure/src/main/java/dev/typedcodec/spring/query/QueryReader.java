package dev.typedcodec.spring.query;

import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.internal.format.query.QueryFormat;
import dev.typedcodec.spi.Dialect;
import dev.typedcodec.spring.QueryParams;
import dev.typedcodec.spring.internal.web.HttpCodecs;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;

/** Reads the value of a {@link QueryParams} parameter. */
record QueryReader(HttpCodecs codecs) {

    static boolean takes(MethodParameter parameter) {
        return parameter.hasParameterAnnotation(QueryParams.class);
    }

    /**
     * The value, or {@code null} if the parameter is optional and there is no query.
     *
     * @throws CodecException with the problems of the query
     */
    @Nullable
    Object read(MethodParameter parameter, String query) {
        if (query.isEmpty() && parameter.isOptional()) {
            return null;
        }
        Binding binding = codecs.binding(parameter);
        return binding.read(
                Binding.reporting(
                        () -> QueryFormat.parse(query, binding.engine().limits())),
                Dialect.QUERY);
    }
}
