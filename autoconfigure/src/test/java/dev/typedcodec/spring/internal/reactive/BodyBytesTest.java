package dev.typedcodec.spring.internal.reactive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.CodecException;
import io.netty.buffer.UnpooledByteBufAllocator;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import org.springframework.core.io.buffer.NettyDataBuffer;
import org.springframework.core.io.buffer.NettyDataBufferFactory;
import reactor.core.publisher.Flux;

class BodyBytesTest {
    private static final Limits LIMITS = Limits.standard().withMaxSize(64);
    private static final List<String> VALUES =
            List.of("{\"a\": [1, {\"b\": \"}]\\\\\"}]}", "\"é\\\"😀,\"", "-1.5e3", "true", "[[], {}]", "null");

    @Test
    void findsTheSameElementsWhereverTheBodyIsCut() {
        Random random = new Random(8);
        for (int round = 0; round < 300; round++) {
            List<String> values = random.ints(random.nextInt(6), 0, VALUES.size())
                    .mapToObj(VALUES::get)
                    .toList();
            boolean array = random.nextBoolean();
            String text = array ? " [" + String.join(" ,\n", values) + "]\n" : String.join("\r\n", values);
            Charset charset =
                    random.nextInt(4) == 0 && text.length() < 25 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
            byte[] body = (random.nextBoolean() ? "\uFEFF" + text : text).getBytes(charset);

            List<String> found = BodyBytes.elements(cut(body, random), null, array, LIMITS)
                    .map(element -> new String(element.json(), StandardCharsets.UTF_8))
                    .collectList()
                    .block();

            assertThat(found).as(text).isEqualTo(values);
        }
    }

    @Test
    void readsOnlyALittleAheadOfWhatIsAskedFor() {
        AtomicInteger sent = new AtomicInteger();
        Flux<DataBuffer> endless = Flux.generate(sink -> sink.next(buffer(sent.incrementAndGet() + "  \n")));

        assertThat(BodyBytes.elements(endless, null, false, LIMITS)
                        .take(3)
                        .count()
                        .block())
                .isEqualTo(3);
        assertThat(sent.get()).isLessThan(100);
    }

    @Test
    void givesTheElementsBeforeAFault() {
        List<Long> given = new ArrayList<>();
        Flux<StreamElement> elements = BodyBytes.elements(Flux.just(buffer("[1, 2 3]")), null, true, LIMITS);

        assertThatThrownBy(() ->
                        elements.doOnNext(element -> given.add(element.index())).blockLast())
                .hasMessageContaining("line 1, column 7");
        assertThat(given).containsExactly(0L, 1L);
    }

    @Test
    void releasesTheBuffersOfABodyThatItRefuses() {
        NettyDataBufferFactory factory = new NettyDataBufferFactory(UnpooledByteBufAllocator.DEFAULT);
        List<NettyDataBuffer> buffers = Stream.generate(
                        () -> factory.allocateBuffer(50).write(new byte[50]))
                .limit(4)
                .toList();

        assertThatThrownBy(() -> BodyBytes.whole(Flux.<DataBuffer>fromIterable(buffers), LIMITS)
                        .block())
                .isInstanceOf(CodecException.class);
        assertThat(buffers).noneMatch(NettyDataBuffer::isAllocated);
    }

    private static DataBuffer buffer(String text) {
        return DefaultDataBufferFactory.sharedInstance.wrap(text.getBytes(StandardCharsets.UTF_8));
    }

    private static Flux<DataBuffer> cut(byte[] body, Random random) {
        List<DataBuffer> pieces = new ArrayList<>();
        int from = 0;
        while (from < body.length) {
            int to = Math.min(body.length, from + random.nextInt(7));
            pieces.add(DefaultDataBufferFactory.sharedInstance.wrap(Arrays.copyOfRange(body, from, to)));
            from = to;
        }
        return Flux.fromIterable(pieces);
    }
}
