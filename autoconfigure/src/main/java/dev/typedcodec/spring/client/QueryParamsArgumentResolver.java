package dev.typedcodec.spring.client;

import dev.typedcodec.Codecs;
import dev.typedcodec.internal.access.Internals;
import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.internal.bind.Engine;
import dev.typedcodec.internal.format.query.QueryFormat;
import dev.typedcodec.spring.QueryParams;
import dev.typedcodec.spring.internal.web.DeclaredTypes;
import dev.typedcodec.spring.internal.web.HttpCodecs;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.util.Assert;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.web.service.invoker.HttpRequestValues;
import org.springframework.web.service.invoker.HttpServiceArgumentResolver;
import org.springframework.web.util.UriComponentsBuilder;

/**
 * Writes the {@link QueryParams} argument of an {@code @HttpExchange} method into the request's query. Spring Boot's
 * service groups have it already. A factory that is made by hand is given the bean of this type:
 *
 * <pre>{@code
 * HttpServiceProxyFactory.builderFor(RestClientAdapter.create(client))
 *         .customArgumentResolver(queryParamsArgumentResolver)
 *         .build()
 *         .createClient(RunService.class);
 * }</pre>
 */
public final class QueryParamsArgumentResolver implements HttpServiceArgumentResolver {
    private final Function<MethodParameter, Binding> bindings;

    /** A resolver for use without the application's bean, which spells parameters by these codecs. */
    public QueryParamsArgumentResolver(Codecs codecs) {
        Engine engine = Internals.engine(codecs);
        Map<MethodParameter, Binding> known = new ConcurrentHashMap<>();
        this.bindings =
                parameter -> known.computeIfAbsent(parameter, unknown -> engine.bind(DeclaredTypes.of(unknown)));
    }

    QueryParamsArgumentResolver(HttpCodecs codecs) {
        this.bindings = codecs::binding;
    }

    @Override
    public boolean resolve(@Nullable Object argument, MethodParameter parameter, HttpRequestValues.Builder request) {
        if (!parameter.hasParameterAnnotation(QueryParams.class)) {
            return false;
        }
        Object value = argument instanceof Optional<?> optional ? optional.orElse(null) : argument;
        if (value == null) {
            Assert.isTrue(parameter.isOptional(), () -> "The @QueryParams of " + parameter + " must not be null");
            return true;
        }
        Binding binding = bindings.apply(parameter);
        URI target = targetOf(request, parameter);
        if (target != null) {
            String query = Binding.reporting(() -> QueryFormat.write(binding, value));
            request.setUri(UriComponentsBuilder.fromUri(target)
                    .query(query)
                    .build(true)
                    .toUri());
        } else {
            addToTemplate(request, parameter, Binding.reporting(() -> QueryFormat.parameters(binding, value)));
        }
        return true;
    }

    /**
     * Spring's own request parameters would move into the body of a form, and cannot have braces in a name. Variables
     * keep the values out of the template, by which metrics are tagged.
     */
    private static void addToTemplate(
            HttpRequestValues.Builder request, MethodParameter parameter, Map<String, List<String>> parameters) {
        UriComponentsBuilder template =
                UriComponentsBuilder.fromUriString(Objects.requireNonNullElse(request.getUriTemplate(), ""));
        int count = 0;
        for (Map.Entry<String, List<String>> named : parameters.entrySet()) {
            for (String value : named.getValue()) {
                String variable = "query" + parameter.getParameterIndex() + "-" + count++;
                request.setUriVariable(variable + "-name", named.getKey());
                request.setUriVariable(variable, value);
                template.queryParam("{" + variable + "-name}", "{" + variable + "}");
            }
        }
        request.setUriTemplate(template.build().toUriString());
    }

    /** The URI that an argument has put in the template's place, if one has. */
    private static @Nullable URI targetOf(HttpRequestValues.Builder request, MethodParameter parameter) {
        int index = Arrays.asList(parameter.getExecutable().getParameterTypes()).indexOf(URI.class);
        if (index < 0 || parameter.getExecutable().getParameters()[index].getAnnotations().length > 0) {
            return null;
        }
        Assert.state(
                index < parameter.getParameterIndex(),
                () -> "The URI must come before the @QueryParams in " + parameter.getExecutable());
        // The builder shows its URI only in what it builds, where the other parameters would be in it already.
        MultiValueMap<String, String> others = new LinkedMultiValueMap<>();
        request.configureRequestParams(pending -> {
            others.addAll(pending);
            pending.clear();
        });
        URI target = request.build().getUri();
        request.configureRequestParams(pending -> pending.addAll(others));
        return target;
    }
}
