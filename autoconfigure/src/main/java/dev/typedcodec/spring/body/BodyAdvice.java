package dev.typedcodec.spring.body;

import dev.typedcodec.Format;
import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.problem.Problem;
import dev.typedcodec.spring.InvalidRequestException.Part;
import dev.typedcodec.spring.internal.converter.TypedConverters;
import dev.typedcodec.spring.internal.web.Bodies;
import dev.typedcodec.spring.internal.web.DeclaredTypes;
import dev.typedcodec.spring.internal.web.HttpCodecs;
import dev.typedcodec.spring.internal.web.HttpFormats;
import dev.typedcodec.spring.internal.web.Refusals;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.SmartHttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/**
 * Tells our converters which handler a body is for, since they are given its type without its annotations. It also
 * looks at the bodies that they never see: empty ones, and those that a converter of the application's reads.
 */
@ControllerAdvice
@Order(Ordered.LOWEST_PRECEDENCE)
final class BodyAdvice extends RequestBodyAdviceAdapter implements ResponseBodyAdvice<Object> {

    private final HttpCodecs codecs;
    private final HttpFormats formats;
    private final Refusals refusals;

    BodyAdvice(HttpCodecs codecs, HttpFormats formats, Refusals refusals) {
        this.codecs = codecs;
        this.formats = formats;
        this.refusals = refusals;
    }

    @Override
    public boolean supports(MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
        return codecs.unlessMistaken(
                () -> codecs.reading(parameter) != null || codecs.readingAround(parameter) != null);
    }

    @Override
    public Map<String, Object> determineReadHints(
            MethodParameter parameter, Type type, Class<? extends SmartHttpMessageConverter<?>> converter) {
        return Map.of(TypedConverters.HANDLER_HINT, parameter);
    }

    @Override
    public HttpInputMessage beforeBodyRead(
            HttpInputMessage message,
            MethodParameter parameter,
            Type type,
            Class<? extends HttpMessageConverter<?>> converter) {
        return TypedConverters.isOurs(converter) ? XmlAsSent.of(message) : message;
    }

    @Override
    public Object afterBodyRead(
            Object body,
            HttpInputMessage message,
            MethodParameter parameter,
            Type type,
            Class<? extends HttpMessageConverter<?>> converter) {
        Binding binding = codecs.reading(parameter);
        if (binding == null
                || TypedConverters.isOurs(converter)
                || !binding.slot().type().raw().isInstance(body)) {
            return body;
        }
        List<Problem> problems = binding.validate(body);
        if (!problems.isEmpty() && codecs.enforces(binding)) {
            throw refusals.refuse(Part.BODY, new CodecException(problems));
        } else if (!problems.isEmpty()) {
            refusals.report(Part.BODY, binding, new CodecException(problems));
        }
        return body;
    }

    @Override
    public @Nullable Object handleEmptyBody(
            @Nullable Object body,
            HttpInputMessage message,
            MethodParameter parameter,
            Type type,
            Class<? extends HttpMessageConverter<?>> converter) {
        boolean required = parameter.hasParameterAnnotation(RequestBody.class) && !DeclaredTypes.isOptional(parameter);
        Binding binding =
                Objects.requireNonNullElseGet(codecs.readingAround(parameter), () -> codecs.binding(parameter));
        if (body == null && required && codecs.enforces(binding)) {
            MediaType contentType = message.getHeaders().getContentType();
            Format format = contentType == null ? null : formats.of(contentType);
            throw refusals.refuse(Part.BODY, Bodies.problemsOfEmpty(binding, format == null ? Format.JSON : format));
        }
        return body;
    }

    @Override
    public boolean supports(MethodParameter returned, Class<? extends HttpMessageConverter<?>> converter) {
        return TypedConverters.isOurs(converter);
    }

    @Override
    public @Nullable Object beforeBodyWrite(
            @Nullable Object body,
            MethodParameter returned,
            MediaType contentType,
            Class<? extends HttpMessageConverter<?>> converter,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        return body;
    }

    @Override
    public Map<String, Object> determineWriteHints(
            @Nullable Object body,
            MethodParameter returned,
            MediaType contentType,
            Class<? extends HttpMessageConverter<?>> converter) {
        return Map.of(TypedConverters.HANDLER_HINT, returned);
    }
}
