package dev.typedcodec.spring.internal.reactive;

import dev.typedcodec.Format;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.Hints;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.codec.json.JacksonJsonDecoder;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.util.CollectionUtils;
import org.springframework.util.MimeType;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Our decoder for JSON. It is one of Jackson's, so that Spring and its libraries go on setting it up as that. */
final class TypedJsonDecoder extends JacksonJsonDecoder {
    private final BodyReader reader;
    private final JacksonJsonDecoder original;

    TypedJsonDecoder(BodyReader reader, JacksonJsonDecoder original) {
        super(original.getMapper(), original.getDecodableMimeTypes().toArray(MimeType[]::new));
        this.reader = reader;
        this.original = original;
        setMaxInMemorySize(original.getMaxInMemorySize());
    }

    @Override
    public Map<String, Object> getDecodeHints(
            ResolvableType declared, ResolvableType type, ServerHttpRequest request, ServerHttpResponse response) {
        return Hints.merge(super.getDecodeHints(declared, type, request, response), Call.asHints(declared, request));
    }

    @Override
    public Flux<Object> decode(
            Publisher<DataBuffer> input,
            ResolvableType type,
            @Nullable MimeType contentType,
            @Nullable Map<String, Object> hints) {
        return takes(type, hints)
                ? body(type, contentType, hints).many(input)
                : super.decode(input, type, contentType, hints);
    }

    @Override
    public Mono<Object> decodeToMono(
            Publisher<DataBuffer> input,
            ResolvableType type,
            @Nullable MimeType contentType,
            @Nullable Map<String, Object> hints) {
        return takes(type, hints)
                ? body(type, contentType, hints).one(input)
                : super.decodeToMono(input, type, contentType, hints);
    }

    @Override
    @SuppressWarnings("NullAway") // As with Jackson, an optional value may be the document "null".
    public Object decode(
            DataBuffer buffer,
            ResolvableType type,
            @Nullable MimeType contentType,
            @Nullable Map<String, Object> hints) {
        return takes(type, hints)
                ? body(type, contentType, hints).now(buffer)
                : super.decode(buffer, type, contentType, hints);
    }

    private boolean takes(ResolvableType type, @Nullable Map<String, Object> hints) {
        return !Call.asksForJackson(hints)
                && CollectionUtils.isEmpty(getMappersForType(type.toClass()))
                && reader.takes(type);
    }

    private BodyReader.Body body(
            ResolvableType type, @Nullable MimeType contentType, @Nullable Map<String, Object> hints) {
        return reader.body(type, contentType, hints, Format.JSON, getMaxInMemorySize(), original);
    }
}
