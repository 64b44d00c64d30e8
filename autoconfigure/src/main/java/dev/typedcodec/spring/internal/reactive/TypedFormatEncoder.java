package dev.typedcodec.spring.internal.reactive;

import com.fasterxml.jackson.annotation.JsonView;
import dev.typedcodec.Format;
import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.spring.internal.web.Bodies;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.EncodingException;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferFactory;
import org.springframework.http.MediaType;
import org.springframework.http.codec.HttpMessageEncoder;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.util.MimeType;
import org.springframework.web.server.NotAcceptableStatusException;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Writes XML, YAML and CBOR. They have no stream, so many values are one list.
 *
 * @param negotiates whether this is a server's, which offers its media types. A client that is told none sends JSON.
 */
record TypedFormatEncoder(BodyWriter writer, OtherFormats formats, boolean negotiates)
        implements HttpMessageEncoder<Object> {

    @Override
    public boolean canEncode(ResolvableType type, @Nullable MimeType contentType) {
        boolean wanted = contentType == null
                ? negotiates && !formats.mediaTypes().isEmpty()
                : formats.of(contentType) != null && Bodies.canEncode(contentType);
        return wanted && writer.declared(type) != null;
    }

    /** This encoder is asked before that for JSON, and the first type that is named becomes the default. */
    @Override
    public List<MimeType> getEncodableMimeTypes() {
        return Stream.concat(Stream.of(MediaType.APPLICATION_JSON), formats.mediaTypes().stream())
                .toList();
    }

    @Override
    public List<MediaType> getStreamingMediaTypes() {
        return List.of();
    }

    @Override
    public Map<String, Object> getEncodeHints(
            ResolvableType declared,
            ResolvableType type,
            @Nullable MediaType contentType,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        if (declared.getSource() instanceof MethodParameter handler && handler.hasMethodAnnotation(JsonView.class)) {
            // We would show what the view hides.
            throw new NotAcceptableStatusException(List.of(MediaType.APPLICATION_JSON));
        }
        return Call.asHints(declared, request);
    }

    @Override
    public Flux<DataBuffer> encode(
            Publisher<?> values,
            DataBufferFactory buffers,
            ResolvableType type,
            @Nullable MimeType contentType,
            @Nullable Map<String, Object> hints) {
        if (values instanceof Mono<?> one) {
            return one.map(value -> encodeValue(value, buffers, type, contentType, hints))
                    .flux();
        }
        return Flux.from(values)
                .collectList()
                .map(all -> {
                    Binding element = all.isEmpty() ? null : writer.binding(type, all.get(0), hints);
                    boolean declared = element != null && element.slot().type().raw() == type.toClass();
                    return write(
                            BodyWriter.listOf(ours(declared ? element : writer.declared(type), type)),
                            all,
                            buffers,
                            contentType);
                })
                .flux();
    }

    @Override
    public DataBuffer encodeValue(
            Object value,
            DataBufferFactory buffers,
            ResolvableType type,
            @Nullable MimeType contentType,
            @Nullable Map<String, Object> hints) {
        return write(ours(writer.binding(type, value, hints), type), value, buffers, contentType);
    }

    private DataBuffer write(Binding binding, Object value, DataBufferFactory buffers, @Nullable MimeType contentType) {
        Format format = Objects.requireNonNullElse(formats.of(contentType), Format.JSON);
        return buffers.wrap(
                negotiates
                        ? BodyWriter.writeResponse(binding, format, value, contentType)
                        : BodyWriter.write(binding, format, value, contentType));
    }

    private static Binding ours(@Nullable Binding binding, ResolvableType type) {
        if (binding == null) {
            throw new EncodingException("A value of " + type + " is of a class that only Jackson writes");
        }
        return binding;
    }
}
