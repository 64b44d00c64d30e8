package dev.typedcodec.spring.form;

import dev.typedcodec.spring.internal.web.HttpCodecs;
import java.lang.reflect.AnnotatedElement;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.service.annotation.HttpExchange;

/**
 * Says which handlers take a form. Only a mapping that names the form's media type does: any web page can post a form
 * across origins, which must not reach an endpoint that was written for JSON.
 */
final class FormMappings {
    private static final List<MediaType> FORMS =
            List.of(MediaType.APPLICATION_FORM_URLENCODED, MediaType.MULTIPART_FORM_DATA);

    private final HttpCodecs codecs;
    private final Map<MethodParameter, List<MediaType>> known = new ConcurrentHashMap<>();

    FormMappings(HttpCodecs codecs) {
        this.codecs = codecs;
    }

    /** Whether the parameter takes any form. */
    boolean takesForms(MethodParameter parameter) {
        return !forms(parameter).isEmpty();
    }

    /** Whether the parameter takes a body of this content type as a form. */
    boolean takes(MethodParameter parameter, @Nullable String contentType) {
        return contentType != null && forms(parameter).stream().anyMatch(form -> names(contentType, form));
    }

    private List<MediaType> forms(MethodParameter parameter) {
        return parameter.hasParameterAnnotation(RequestBody.class)
                ? known.computeIfAbsent(parameter, this::find)
                : List.of();
    }

    private List<MediaType> find(MethodParameter parameter) {
        List<String> onMethod = consumes(parameter.getExecutable());
        List<String> consumed = onMethod.isEmpty() ? consumes(parameter.getContainingClass()) : onMethod;
        List<MediaType> forms = FORMS.stream()
                .filter(form -> consumed.stream().anyMatch(type -> names(type, form)))
                .toList();
        return forms.isEmpty() || codecs.reading(parameter) == null ? List.of() : forms;
    }

    private static List<String> consumes(AnnotatedElement place) {
        RequestMapping mapping = AnnotatedElementUtils.findMergedAnnotation(place, RequestMapping.class);
        if (mapping != null) {
            return List.of(mapping.consumes());
        }
        HttpExchange exchange = AnnotatedElementUtils.findMergedAnnotation(place, HttpExchange.class);
        return exchange == null || exchange.contentType().isEmpty() ? List.of() : List.of(exchange.contentType());
    }

    private static boolean names(String contentType, MediaType form) {
        int parameters = contentType.indexOf(';');
        String type = parameters < 0 ? contentType : contentType.substring(0, parameters);
        return type.trim().equalsIgnoreCase(form.toString());
    }
}
