package dev.typedcodec.spring.internal.reactive;

import dev.typedcodec.Format;
import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.spring.internal.web.Bodies;
import java.nio.ByteBuffer;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.Hints;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferFactory;
import org.springframework.http.MediaType;
import org.springframework.http.codec.json.JacksonJsonEncoder;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.util.CollectionUtils;
import org.springframework.util.MimeType;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import tools.jackson.databind.SerializationFeature;

/**
 * Our encoder for JSON, NDJSON and the data of server-sent events. It is one of Jackson's, so that Spring and its
 * libraries go on setting it up as that, and it gives other types to the mapper that hands ours back.
 */
final class TypedJsonEncoder extends JacksonJsonEncoder {
    private static final byte[] NOTHING = {};
    private static final byte[] OPENING = {'['};
    private static final byte[] COMMA = {','};
    private static final byte[] CLOSING = {']'};

    private final BodyWriter writer;
    private final JacksonJsonEncoder original;

    TypedJsonEncoder(BodyWriter writer, JacksonJsonEncoder original) {
        super(
                writer.codecs().properties().reportOnly()
                        ? original.getMapper()
                        : writer.codecs().host().mapper(),
                original.getEncodableMimeTypes().toArray(MimeType[]::new));
        this.writer = writer;
        this.original = original;
        setStreamingMediaTypes(original.getStreamingMediaTypes());
    }

    @Override
    public Map<String, Object> getEncodeHints(
            @Nullable ResolvableType declared,
            ResolvableType type,
            @Nullable MediaType contentType,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        return Hints.merge(
                super.getEncodeHints(declared, type, contentType, request, response), Call.asHints(declared, request));
    }

    @Override
    public Flux<DataBuffer> encode(
            Publisher<?> values,
            DataBufferFactory buffers,
            ResolvableType type,
            @Nullable MimeType contentType,
            @Nullable Map<String, Object> hints) {
        if (Call.asksForJackson(hints)) {
            return original.encode(values, buffers, type, contentType, hints);
        }
        if (values instanceof Mono || hasOwnMapper(type) || writer.declared(type) == null) {
            return super.encode(values, buffers, type, contentType, hints);
        }
        byte[] separator = getStreamingMediaTypeSeparator(contentType);
        MimeType piece = separator != null ? MediaType.APPLICATION_NDJSON : MediaType.APPLICATION_JSON;
        Flux<byte[]> elements = Flux.from(values).map(value -> element(value, type, piece, hints));
        // The opening bracket waits for the first element, so that an early error can still set the status.
        Flux<byte[]> pieces = separator != null
                ? elements.map(element -> joined(NOTHING, element, separator))
                : elements.index((index, element) -> joined(index == 0 ? OPENING : COMMA, element, NOTHING))
                        .defaultIfEmpty(OPENING)
                        .concatWith(Mono.just(CLOSING));
        return pieces.map(utf8 -> buffers.wrap(inCharset(utf8, contentType)));
    }

    @Override
    public DataBuffer encodeValue(
            Object value,
            DataBufferFactory buffers,
            ResolvableType type,
            @Nullable MimeType contentType,
            @Nullable Map<String, Object> hints) {
        if (Call.asksForJackson(hints)) {
            return original.encodeValue(value, buffers, type, contentType, hints);
        }
        Binding binding = hasOwnMapper(type) ? null : writer.binding(type, value, hints);
        return binding == null
                ? super.encodeValue(value, buffers, type, contentType, hints)
                : buffers.wrap(BodyWriter.write(binding, Format.JSON, value, contentType));
    }

    private byte[] element(Object value, ResolvableType type, MimeType piece, @Nullable Map<String, Object> hints) {
        Binding binding = writer.binding(type, value, hints);
        return binding != null
                ? BodyWriter.write(binding, Format.JSON, value, piece)
                : getMapper()
                        .writer()
                        .without(SerializationFeature.INDENT_OUTPUT)
                        .writeValueAsBytes(value);
    }

    private boolean hasOwnMapper(ResolvableType type) {
        return !CollectionUtils.isEmpty(getMappersForType(type.toClass()));
    }

    /** Jackson takes no charset that has a byte-order mark, so each piece can be turned on its own. */
    private static byte[] inCharset(byte[] utf8, @Nullable MimeType contentType) {
        return Bodies.inCharset(utf8.length == 1 ? utf8.clone() : utf8, contentType);
    }

    private static byte[] joined(byte[] before, byte[] element, byte[] after) {
        return ByteBuffer.allocate(before.length + element.length + after.length)
                .put(before)
                .put(element)
                .put(after)
                .array();
    }
}
