package dev.typedcodec.spring.client;

import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.internal.format.query.QueryFormat;
import dev.typedcodec.spring.internal.web.HttpCodecs;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.MediaType;
import org.springframework.util.MimeType;

/** Writes a value as a URL-encoded form, for a request that names that content type. */
record FormBodies(HttpCodecs codecs) {

    boolean takes(Class<?> type, @Nullable MimeType contentType) {
        return contentType != null
                && MediaType.APPLICATION_FORM_URLENCODED.equalsTypeAndSubtype(contentType)
                && (contentType.getCharset() == null || StandardCharsets.UTF_8.equals(contentType.getCharset()))
                && codecs.writing(ResolvableType.forClass(type)) != null;
    }

    byte[] write(Object value) {
        Binding binding = Objects.requireNonNull(codecs.writing(ResolvableType.forClass(value.getClass())));
        return Binding.reporting(() -> QueryFormat.write(binding, value)).getBytes(StandardCharsets.US_ASCII);
    }
}
