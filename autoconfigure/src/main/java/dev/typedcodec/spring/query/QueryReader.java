package dev.typedcodec.spring.query;

import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.format.query.QueryFormat;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.spi.Dialect;
import dev.typedcodec.spring.InvalidRequestException;
import dev.typedcodec.spring.QueryParams;
import dev.typedcodec.spring.internal.web.HttpCodecs;
import dev.typedcodec.spring.internal.web.Refusals;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;

/** Reads the value of a {@link QueryParams} parameter. */
record QueryReader(HttpCodecs codecs, Refusals refusals) {

    static boolean takes(MethodParameter parameter) {
        return parameter.hasParameterAnnotation(QueryParams.class);
    }

    /**
     * The value, or {@code null} if the parameter is optional and there is no query.
     *
     * @throws InvalidRequestException with the problems of the query
     */
    @Nullable
    Object read(MethodParameter parameter, String query) {
        if (query.isEmpty() && parameter.isOptional()) {
            return null;
        }
        Binding binding = codecs.binding(parameter);
        try {
            Node parameters = Binding.reporting(() -> QueryFormat.parse(query, binding.engine().limits()));
            return binding.read(parameters, Dialect.QUERY);
        } catch (CodecException problems) {
            throw refusals.refuse(InvalidRequestException.Part.QUERY, problems);
        }
    }
}
