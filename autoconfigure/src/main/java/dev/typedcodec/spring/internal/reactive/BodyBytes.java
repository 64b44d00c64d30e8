package dev.typedcodec.spring.internal.reactive;

import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.internal.bind.tree.OverLimit;
import dev.typedcodec.internal.format.Source;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.CodecException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.util.FastByteArrayOutputStream;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Takes the bytes out of a body's buffers, and releases those however the body ends. */
public final class BodyBytes {
    private static final byte[] UTF_8_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

    private BodyBytes() {}

    /** The whole body. Past the size limit, it fails with a {@link CodecException}. */
    public static Mono<byte[]> whole(Publisher<DataBuffer> body, Limits limits) {
        return joined(chunks(body), limits);
    }

    /** The elements of a body of JSON, each as soon as it is whole and no sooner than it is asked for. */
    static Flux<StreamElement> elements(
            Publisher<DataBuffer> body, @Nullable Charset charset, boolean opensArray, Limits limits) {
        return Flux.defer(() -> {
            JsonSplitter splitter = new JsonSplitter(opensArray, limits);
            return utf8(chunks(body), charset, limits)
                    .concatMap(chunk -> found(elements -> splitter.feed(chunk, elements)))
                    .concatWith(Flux.defer(() -> found(splitter::finish)));
        });
    }

    static byte[] take(DataBuffer buffer) {
        try {
            byte[] bytes = new byte[buffer.readableByteCount()];
            buffer.read(bytes);
            return bytes;
        } finally {
            DataBufferUtils.release(buffer);
        }
    }

    private static Flux<byte[]> chunks(Publisher<DataBuffer> body) {
        return Flux.from(body).map(BodyBytes::take).doOnDiscard(DataBuffer.class, DataBufferUtils::release);
    }

    /** The stream stays reachable while the body is decoded, so it must hand over its array and keep no copy. */
    private static Mono<byte[]> joined(Flux<byte[]> chunks, Limits limits) {
        return chunks.collect(FastByteArrayOutputStream::new, (all, chunk) -> {
                    if ((long) all.size() + chunk.length > limits.maxSize()) {
                        throw OverLimit.size(limits).toException();
                    }
                    try {
                        all.write(chunk, 0, chunk.length);
                    } catch (IOException onlyOnceClosed) {
                        throw new UncheckedIOException(onlyOnceClosed);
                    }
                })
                .map(FastByteArrayOutputStream::toByteArrayUnsafe);
    }

    /** The elements before a fault are given out first, wherever the network happened to cut the body. */
    private static Flux<StreamElement> found(Consumer<Consumer<StreamElement>> search) {
        List<StreamElement> elements = new ArrayList<>();
        try {
            search.accept(elements::add);
            return Flux.fromIterable(elements);
        } catch (CodecException fault) {
            return Flux.fromIterable(elements).concatWith(Mono.error(fault));
        }
    }

    /** UTF-8 streams. A body in any other encoding is held whole, and counts as one value for the size limit. */
    private static Flux<byte[]> utf8(Flux<byte[]> chunks, @Nullable Charset charset, Limits limits) {
        return withLongStart(chunks).switchOnFirst((first, all) -> {
            Object head = first.get();
            if (!(head instanceof byte[] start)) {
                return all;
            }
            boolean marked = Arrays.equals(
                    start, 0, Math.min(start.length, UTF_8_MARK.length), UTF_8_MARK, 0, UTF_8_MARK.length);
            if (marked) {
                return all.map(
                        chunk -> chunk == start ? Arrays.copyOfRange(chunk, UTF_8_MARK.length, chunk.length) : chunk);
            }
            boolean wide = start.length > 1 && (start[0] <= 0 || start[1] == 0);
            if (!wide && (charset == null || charset.equals(StandardCharsets.UTF_8))) {
                return all;
            }
            return joined(all, limits)
                    .map(bytes ->
                            Binding.reporting(() -> Source.of(bytes, charset).utf8(limits)));
        });
    }

    /** The same bytes, with enough of them in the first chunk to show a byte-order mark. */
    private static Flux<byte[]> withLongStart(Flux<byte[]> chunks) {
        return Flux.defer(() -> {
            AtomicLong seen = new AtomicLong();
            return chunks.bufferUntil(chunk -> seen.addAndGet(chunk.length) >= UTF_8_MARK.length)
                    .map(BodyBytes::concatenated);
        });
    }

    private static byte[] concatenated(List<byte[]> chunks) {
        if (chunks.size() == 1) {
            return chunks.get(0);
        }
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        chunks.forEach(all::writeBytes);
        return all.toByteArray();
    }
}
