package dev.typedcodec.spring.internal.reactive;

import dev.typedcodec.Format;
import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.spring.InvalidRequestException;
import dev.typedcodec.spring.internal.web.Bodies;
import dev.typedcodec.spring.internal.web.HttpCodecs;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.Decoder;
import org.springframework.core.codec.DecodingException;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import org.springframework.http.MediaType;
import org.springframework.util.MimeType;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Reads the bodies that are ours or may hold ours, in any format.
 *
 * @param refusals those of a server, or {@code null} for a client, whose bad response is nobody's bad request
 */
record BodyReader(HttpCodecs codecs, @Nullable ReactiveRefusals refusals) {
    private static final Log LOG = LogFactory.getLog(BodyReader.class);
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

    boolean takes(ResolvableType type) {
        return codecs.unlessMistaken(() -> codecs.reading(type) != null || codecs.readingAround(type) != null);
    }

    /**
     * Prepares to read one body, of a type that this {@link #takes}.
     *
     * @param springsLimit the size limit that stands unless ours is set; negative for none
     * @param jackson the decoder that reads the body in report-only mode, if there is one
     */
    Body body(
            ResolvableType type,
            @Nullable MimeType contentType,
            @Nullable Map<String, Object> hints,
            Format format,
            int springsLimit,
            @Nullable Decoder<?> jackson) {
        MethodParameter handler = Call.in(hints).handler();
        Binding own = handler == null ? null : codecs.reading(handler);
        // The handler's binding is that of the value inside an Optional, which WebFlux leaves to the decoder.
        own = own != null && own.slot().type().raw() == type.toClass() ? own : codecs.reading(type);
        Binding binding = Objects.requireNonNull(own != null ? own : codecs.readingAround(type));
        Limits limits = codecs.engine().limits();
        long size = codecs.isSizeLimitSet() ? limits.maxSize() : springsLimit < 0 ? LARGEST_ARRAY : springsLimit;
        limits = limits.withMaxSize(Math.max(1, Math.min(size, LARGEST_ARRAY)));
        return new Body(
                this, type, contentType, hints, format, binding, limits, codecs.enforces(binding) ? null : jackson);
    }

    private RuntimeException refuse(CodecException problems, @Nullable Map<String, Object> hints) {
        return refusals != null
                ? refusals.refuse(
                        InvalidRequestException.Part.BODY,
                        problems,
                        Call.in(hints).attributes())
                : new DecodingException("The response body has " + problems.getMessage(), problems);
    }

    private void report(Binding binding, CodecException problems) {
        if (refusals != null) {
            refusals.report(binding, problems);
        } else {
            LOG.warn("Would refuse a response for " + binding.slot() + ": " + problems.problems());
        }
    }

    /** One body. Where it has a {@code fallback}, problems are only reported, and that decoder gives the value. */
    record Body(
            BodyReader reader,
            ResolvableType type,
            @Nullable MimeType contentType,
            @Nullable Map<String, Object> hints,
            Format format,
            Binding binding,
            Limits limits,
            @Nullable Decoder<?> fallback) {

        Mono<Object> one(Publisher<DataBuffer> input) {
            return BodyBytes.whole(input, limits)
                    .filter(bytes -> bytes.length > 0 || isRequired())
                    .flatMap(bytes -> Mono.justOrEmpty(value(bytes, contentType, UnaryOperator.identity())))
                    .onErrorMap(CodecException.class, problems -> reader.refuse(problems, hints));
        }

        Flux<Object> many(Publisher<DataBuffer> input) {
            Flux<DataBuffer> body = isRequired()
                    ? Flux.from(input).switchIfEmpty(Mono.error(() -> Bodies.problemsOfEmpty(binding, format)))
                    : Flux.from(input);
            Flux<Object> values = format == Format.JSON ? streamed(body) : listed(body);
            return values.onErrorMap(CodecException.class, problems -> reader.refuse(problems, hints));
        }

        @Nullable
        Object now(DataBuffer buffer) {
            try {
                return value(BodyBytes.take(buffer), contentType, UnaryOperator.identity());
            } catch (CodecException problems) {
                throw reader.refuse(problems, hints);
            }
        }

        private boolean isRequired() {
            return fallback == null && Call.in(hints).requiresBody();
        }

        /** As with Jackson, an array is the stream unless each element is a collection. */
        private Flux<Object> streamed(Publisher<DataBuffer> input) {
            boolean collections = type.isArray() || Collection.class.isAssignableFrom(type.toClass());
            boolean opensArray = !collections && !Bodies.isLineBased(contentType);
            Charset charset = contentType == null ? null : contentType.getCharset();
            return BodyBytes.elements(input, charset, opensArray, limits)
                    .concatMap(element -> Mono.justOrEmpty(value(
                            element.json(),
                            MediaType.APPLICATION_JSON,
                            problems -> StreamElement.placed(problems, element.index(), element.start()))));
        }

        /** The other formats have no stream, so the body is one list. */
        private Flux<Object> listed(Publisher<DataBuffer> input) {
            return BodyBytes.whole(input, limits)
                    .filter(bytes -> bytes.length > 0)
                    .flatMap(bytes -> Mono.justOrEmpty(
                            Bodies.read(BodyWriter.listOf(binding), format, bytes, contentType, limits)))
                    .flatMapIterable(list -> ((List<?>) list)
                            .stream().<Object>flatMap(Stream::ofNullable).toList());
        }

        private @Nullable Object value(
                byte[] bytes, @Nullable MimeType encoding, UnaryOperator<CodecException> placing) {
            try {
                Object value = Bodies.read(binding, format, bytes, encoding, limits);
                if (fallback == null) {
                    return value;
                }
            } catch (CodecException problems) {
                if (fallback == null) {
                    throw placing.apply(problems);
                }
                reader.report(binding, placing.apply(problems));
            } catch (RuntimeException failure) {
                if (fallback == null) {
                    throw failure;
                }
                LOG.warn("Would fail to read " + binding.slot() + ", with "
                        + failure.getClass().getName());
            }
            return fallback.decode(DefaultDataBufferFactory.sharedInstance.wrap(bytes), type, encoding, hints);
        }
    }
}
