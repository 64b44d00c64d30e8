package dev.typedcodec.internal.format.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typedcodec.internal.bind.shortcut.ShortcutOutput;
import dev.typedcodec.internal.format.Documents;
import dev.typedcodec.internal.format.Source;
import dev.typedcodec.option.JsonEngine;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Key;
import dev.typedcodec.spi.Output;
import dev.typedcodec.spi.Rejection;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.json.JsonMapper;

@ParameterizedClass
@EnumSource(JsonEngine.class)
class JsonWritingTest {

    private static final int ROUNDS = Integer.getInteger("rounds", 4000);
    private static final JsonMapper MAPPER = new JsonMapper();

    private final Documents json;
    private final Random random = new Random(4);

    JsonWritingTest(JsonEngine engine) {
        json = Documents.of(JsonFormats.of(engine));
    }

    @Test
    void laysOutADocumentAsJacksonDoes() {
        String text = "{\"a\":[1,[],{},{\"b\":null},\",\"],\"c\":{\"d\":[true,false]},\"e\":{}}";
        Consumer<Output> copy = json.read(text, Documents::copy);

        assertThat(json.write(copy)).asString(UTF_8).isEqualTo(text);
        assertThat(json.indented().write(copy))
                .isEqualTo(MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(MAPPER.readTree(text)));
    }

    @Test
    void writesAnyTextAsJacksonDoesAndReadsItBack() {
        List<String> texts =
                new ArrayList<>(List.of("", "😀".repeat(5000), "x" + "😀".repeat(5000), "\0".repeat(9000)));
        String alphabet = "aaaaaaaaaa\"\\/\b\t\n\f\r\0\u001F\u007F\u0080é\u07FF\u0800\u2028\uFFFF😀\uDBFF\uDFFF";
        for (int round = 0; round < ROUNDS / 4; round++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(40), 0, alphabet.length()).forEach(i -> text.append(alphabet.charAt(i)));
            texts.add(text.toString());
        }

        assertLikeJackson(texts, Output::writeString, Input::readString);
        for (String name : texts) {
            byte[] bytes = json.write(output -> {
                output.beginObject();
                output.key(Key.of(name));
                output.writeInt(1);
                output.endObject();
            });
            assertThat(bytes).isEqualTo(MAPPER.writeValueAsBytes(Map.of(name, 1)));
            assertThat(json.write(json.read(Source.of(bytes), Documents::copy))).isEqualTo(bytes);
        }
    }

    @Test
    void writesDoublesAsJacksonDoesAndReadsThemBackExactly() {
        List<Double> values =
                new ArrayList<>(List.of(0.0, -0.0, Double.NaN, Double.NEGATIVE_INFINITY, Double.MAX_VALUE));
        for (int exponent = -30; exponent < 30; exponent++) {
            for (double edge : new double[] {Math.scalb(1.0, exponent), Double.parseDouble("1e" + exponent)}) {
                values.addAll(List.of(Math.nextDown(edge), edge, Math.nextUp(edge)));
            }
        }
        for (int round = 0; round < ROUNDS; round++) {
            values.add(Double.longBitsToDouble(random.nextLong()));
            values.add(Math.scalb(random.nextDouble() - 0.5, random.nextInt(-10, 26)));
            values.add(Math.scalb((double) (random.nextLong() >> random.nextInt(20, 64)), -random.nextInt(36)));
            values.add(BigDecimal.valueOf(random.nextInt() >> random.nextInt(32), random.nextInt(10))
                    .doubleValue());
        }

        assertLikeJackson(values, Output::writeDouble, Input::readDouble);
        assertLikeJackson(values.stream().map(Double::floatValue).toList(), Output::writeFloat, Input::readFloat);
    }

    @Test
    void writesWholeNumbersAndDecimalsAsJacksonDoes() {
        List<Long> values = new ArrayList<>(List.of(Long.MIN_VALUE, Long.MAX_VALUE));
        for (int exponent = 0; exponent <= 18; exponent++) {
            long power = PowersOfTen.exact(exponent);
            values.addAll(List.of(power - 1, power, -power));
        }
        random.longs(ROUNDS).forEach(value -> values.add(value >> random.nextInt(64)));

        assertLikeJackson(values, Output::writeLong, Input::readLong);
        assertLikeJackson(
                values.stream()
                        .map(value -> BigDecimal.valueOf(value, random.nextInt(-3, 30)))
                        .toList(),
                Output::writeBigDecimal,
                Input::readBigDecimal);
    }

    @Test
    void writesBytesAndReadyAscii() {
        byte[] bytes = new byte[300];
        random.nextBytes(bytes);

        assertThat(json.write(output -> output.writeBytes(bytes))).isEqualTo(MAPPER.writeValueAsBytes(bytes));
        assertThat(json.write(output -> ShortcutOutput.writeAscii(output, "2026-03".getBytes(UTF_8), 4)))
                .asString(UTF_8)
                .isEqualTo("\"2026\"");
    }

    @Test
    void writesTheSameWhereverTheBufferEnds() {
        String item = "{\"key\":[null,false,-12.5,\"é\",[],{}]}";
        Consumer<Output> copy = json.read(item, Documents::copy);
        for (int padding = 0; padding <= item.length() + 1; padding++) {
            String start = "x".repeat(padding);
            int count = padding == 0 ? 70_000 : 500;
            Consumer<Output> writing = output -> {
                output.beginList();
                output.writeString(start);
                Collections.nCopies(count, copy).forEach(each -> each.accept(output));
                output.endList();
            };
            ByteArrayOutputStream stream = new ByteArrayOutputStream();
            // Inside another write the pool's buffer is taken, so this one starts with a small one.
            json.write(outer -> {
                json.write(writing, stream);
                outer.writeNull();
            });

            String expected = "[\"" + start + '"' + ("," + item).repeat(count) + "]";
            assertThat(stream.toString(UTF_8)).isEqualTo(expected);
            assertThat(json.write(writing)).asString(UTF_8).isEqualTo(expected);
        }
    }

    @Test
    void keepsNestedAndConcurrentWritesApart() {
        assertThat(IntStream.range(0, 2000).parallel().filter(n -> {
                    byte[] bytes = json.write(output -> {
                        output.beginList();
                        output.writeInt(n);
                        output.writeString(new String(json.write(inner -> inner.writeInt(~n)), UTF_8));
                        output.endList();
                    });
                    return !new String(bytes, UTF_8).equals("[" + n + ",\"" + ~n + "\"]");
                }))
                .isEmpty();
    }

    @Test
    void stopsAtTheDepthLimit() {
        assertThatThrownBy(() -> json.write(output -> IntStream.range(0, 501).forEach(level -> output.beginList())))
                .isInstanceOf(Rejection.class)
                .hasMessageContaining("must not be nested more than 500 levels deep");
    }

    @Test
    void passesOnAFailureOfTheStream() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();

        assertThatThrownBy(() -> json.write(Output::writeNull, closed)).isInstanceOf(UncheckedIOException.class);
    }

    private <T> void assertLikeJackson(List<T> values, BiConsumer<Output, T> writing, Function<Input, T> reading) {
        for (T value : values) {
            byte[] bytes = json.write(output -> writing.accept(output, value));

            assertThat(bytes).asString(UTF_8).isEqualTo(new String(MAPPER.writeValueAsBytes(value), UTF_8));
            assertThat(json.read(Source.of(bytes), reading)).isEqualTo(value);
        }
    }
}
