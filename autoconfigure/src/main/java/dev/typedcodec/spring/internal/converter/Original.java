package dev.typedcodec.spring.internal.converter;

import dev.typedcodec.Format;
import dev.typedcodec.spring.internal.web.DeclaredTypes;
import dev.typedcodec.spring.internal.web.HttpFormats;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractJacksonHttpMessageConverter;
import org.springframework.http.converter.GenericHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.SmartHttpMessageConverter;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import tools.jackson.databind.ObjectMapper;

/** One of the application's converters, called in whichever of Spring's three ways it has. */
record Original(HttpMessageConverter<?> converter) {

    @Nullable
    Format format() {
        return converter.getSupportedMediaTypes().stream()
                .map(HttpFormats::meaning)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    @Nullable
    ObjectMapper mapper() {
        return converter instanceof AbstractJacksonHttpMessageConverter<?> jackson ? jackson.getMapper() : null;
    }

    boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
        if (converter instanceof GenericHttpMessageConverter<?> generic) {
            return generic.canRead(type.getType(), null, mediaType);
        }
        return converter instanceof SmartHttpMessageConverter<?> smart
                ? smart.canRead(type, mediaType)
                : converter.canRead(type.toClass(), mediaType);
    }

    boolean canWrite(ResolvableType type, Class<?> valueClass, @Nullable MediaType mediaType) {
        return converter instanceof SmartHttpMessageConverter<?> smart
                ? smart.canWrite(type, valueClass, mediaType)
                : converter.canWrite(valueClass, mediaType);
    }

    Object read(ResolvableType type, HttpInputMessage message, @Nullable Map<String, Object> hints) throws IOException {
        if (converter instanceof GenericHttpMessageConverter<?> generic) {
            return generic.read(DeclaredTypes.of(type).toType(), null, message);
        }
        return converter instanceof SmartHttpMessageConverter<?> smart
                ? smart.read(type, message, hints)
                : erased().read(type.toClass(), message);
    }

    void write(Object value, ResolvableType type, HttpOutputMessage message, @Nullable Map<String, Object> hints)
            throws IOException {
        MediaType contentType = message.getHeaders().getContentType();
        if (erased() instanceof SmartHttpMessageConverter<Object> smart) {
            smart.write(value, type, contentType, message, hints);
        } else {
            erased().write(value, contentType, message);
        }
    }

    /** What it puts before every JSON document, as a guard against hijacking. It has no getter for that. */
    String prefix() {
        if (!(converter instanceof JacksonJsonHttpMessageConverter)) {
            return "";
        }
        HeldOutput probe = new HeldOutput(new HttpHeaders());
        try {
            write(Boolean.TRUE, ResolvableType.NONE, probe, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String written = probe.getBody().toString(StandardCharsets.UTF_8);
        return written.endsWith("true") ? written.substring(0, written.length() - "true".length()) : "";
    }

    @SuppressWarnings("unchecked") // It is given only what it said that it can convert.
    private HttpMessageConverter<Object> erased() {
        return (HttpMessageConverter<Object>) converter;
    }
}
