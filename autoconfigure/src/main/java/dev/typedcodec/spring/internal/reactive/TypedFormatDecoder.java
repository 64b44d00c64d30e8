package dev.typedcodec.spring.internal.reactive;

import dev.typedcodec.Format;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.AbstractDataBufferDecoder;
import org.springframework.core.codec.Decoder;
import org.springframework.core.codec.DecodingException;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.MediaType;
import org.springframework.http.codec.HttpMessageDecoder;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.util.MimeType;
import org.springframework.web.server.UnsupportedMediaTypeStatusException;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Reads XML, YAML and CBOR. It also stands before each other decoder that would bind any type, such as Smile's, so that
 * no {@code Content-Type} leads a type of ours past its checks.
 */
final class TypedFormatDecoder extends AbstractDataBufferDecoder<Object> implements HttpMessageDecoder<Object> {
    private final BodyReader reader;
    private final OtherFormats formats;
    private final List<Decoder<?>> generic;

    /** {@code generic} are the decoders that bind any type, from anything but JSON. */
    TypedFormatDecoder(BodyReader reader, OtherFormats formats, List<Decoder<?>> generic) {
        super(formats.mediaTypes().toArray(MimeType[]::new));
        this.reader = reader;
        this.formats = formats;
        this.generic = generic;
    }

    @Override
    public boolean canDecode(ResolvableType type, @Nullable MimeType contentType) {
        if (contentType == null || !contentType.isConcrete()) {
            return false;
        }
        boolean enforced = !reader.codecs().properties().reportOnly();
        boolean claimed = formats.of(contentType) != null || (enforced && genericFor(type, contentType) != null);
        return claimed && reader.takes(type);
    }

    @Override
    public List<MimeType> getDecodableMimeTypes(ResolvableType type) {
        return reader.takes(type) ? getDecodableMimeTypes() : List.of();
    }

    @Override
    public Map<String, Object> getDecodeHints(
            ResolvableType declared, ResolvableType type, ServerHttpRequest request, ServerHttpResponse response) {
        return Call.asHints(declared, request);
    }

    @Override
    public Flux<Object> decode(
            Publisher<DataBuffer> input,
            ResolvableType type,
            @Nullable MimeType contentType,
            @Nullable Map<String, Object> hints) {
        return Flux.defer(() -> body(type, contentType, hints).many(input));
    }

    @Override
    public Mono<Object> decodeToMono(
            Publisher<DataBuffer> input,
            ResolvableType type,
            @Nullable MimeType contentType,
            @Nullable Map<String, Object> hints) {
        return Mono.defer(() -> body(type, contentType, hints).one(input));
    }

    @Override
    public @Nullable Object decode(
            DataBuffer buffer,
            ResolvableType type,
            @Nullable MimeType contentType,
            @Nullable Map<String, Object> hints) {
        return body(type, contentType, hints).now(buffer);
    }

    private BodyReader.Body body(
            ResolvableType type, @Nullable MimeType contentType, @Nullable Map<String, Object> hints) {
        Format format = formats.of(contentType);
        // Jackson's XML cannot hand a type back, so nothing inside a foreign type could be checked.
        boolean unchecked = format == Format.XML
                && !reader.codecs().properties().reportOnly()
                && reader.codecs().reading(type) == null;
        if (format == null || unchecked) {
            throw reader.refusals() == null
                    ? new DecodingException("The response body is in a format that is not switched on")
                    : new UnsupportedMediaTypeStatusException(
                            contentType == null ? null : MediaType.asMediaType(contentType),
                            List.of(MediaType.APPLICATION_JSON));
        }
        return reader.body(type, contentType, hints, format, getMaxInMemorySize(), genericFor(type, contentType));
    }

    private @Nullable Decoder<?> genericFor(ResolvableType type, @Nullable MimeType contentType) {
        return generic.stream()
                .filter(decoder -> decoder.canDecode(type, contentType))
                .findFirst()
                .orElse(null);
    }
}
