package dev.typedcodec.spring.openapi;

import dev.typedcodec.spring.QueryParams;
import java.util.List;
import org.springdoc.core.customizers.DelegatingMethodParameterCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.core.MethodParameter;

/** Keeps springdoc from describing a {@link QueryParams} parameter, as one object or by the names of its fields. */
final class QueryParamsFilter implements DelegatingMethodParameterCustomizer {

    static {
        SpringDocUtils.getConfig().addAnnotationsToIgnore(QueryParams.class);
    }

    @Override
    public void customizeList(MethodParameter original, List<MethodParameter> flattened) {
        if (original.hasParameterAnnotation(QueryParams.class)) {
            flattened.clear();
        }
    }

    @Override
    public void customize(MethodParameter original, MethodParameter flattened) {
        // Only whole lists are changed.
    }
}
