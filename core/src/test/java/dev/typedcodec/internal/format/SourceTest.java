package dev.typedcodec.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.problem.Problem;
import dev.typedcodec.spi.Rejection;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTest {

    private static final Limits LIMITS = Limits.standard();
    private static final String TEXT = "[\"Zoë 東京 😀\"]";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16BE", "UTF-16LE", "UTF-32BE", "UTF-32LE"})
    void findsEveryUnicodeEncodingWithOrWithoutAMark(Charset charset) {
        for (String text : List.of(TEXT, "7", "\"東\"")) {
            for (String mark : List.of("", "\uFEFF")) {
                byte[] bytes = (mark + text).getBytes(charset);

                assertThat(Source.of(bytes).text(LIMITS)).isEqualTo(text);
                assertThat(Source.of(bytes, UTF_8).utf8(LIMITS)).isEqualTo(text.getBytes(UTF_8));
                assertThat(Source.of(bytes).bytes(LIMITS)).isEqualTo(bytes);
            }
        }
    }

    @Test
    void aMarkBeatsADeclaredCharsetWhichBeatsAStatedOne() {
        assertThat(Source.of("\uFEFFé".getBytes(UTF_8), ISO_8859_1).text(LIMITS))
                .isEqualTo("é");
        assertThat(Source.of("é".getBytes(UTF_8), UTF_8).text(LIMITS, ISO_8859_1))
                .isEqualTo("é");
        assertThat(Source.of("é".getBytes(ISO_8859_1)).text(LIMITS, ISO_8859_1)).isEqualTo("é");
        assertThat(Source.of("é".getBytes(ISO_8859_1), ISO_8859_1).utf8(LIMITS)).isEqualTo("é".getBytes(UTF_8));
        assertThat(Source.of(TEXT.getBytes(UTF_16LE), UTF_16).text(LIMITS)).isEqualTo(TEXT);
    }

    @Test
    void dropsTheMarkFromText() {
        assertThat(Source.of(new StringReader("\uFEFF" + TEXT)).text(LIMITS)).isEqualTo(TEXT);
    }

    @Test
    void namesThePlaceOfBytesThatSpellNoText(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("a.yml"), "a: 1\r\nb: café\r\n".getBytes(ISO_8859_1));

        assertThat(problemsOf(() -> Source.of(file).text(LIMITS)))
                .containsExactly(new Problem(
                        "",
                        Code.SYNTAX,
                        "unreadable text at line 2, column 7: the bytes are not UTF-8",
                        new Origin(file.toString(), 2, 7)));
    }

    @Test
    void neverReplacesHalfOfASurrogatePair() {
        assertThat(problemsOf(() -> Source.of("\"\uD83D\"").utf8(LIMITS)))
                .extracting(Problem::message)
                .containsExactly("unreadable text at line 1, column 2: half of a surrogate pair is no character");
    }

    @Test
    void countsTheSizeInBytesWhateverIsGiven() {
        byte[] bytes = TEXT.getBytes(UTF_8);
        for (int most : new int[] {bytes.length, bytes.length - 1}) {
            List<Source> sources = List.of(
                    Source.of(TEXT),
                    Source.of(bytes),
                    Source.of(new StringReader(TEXT)),
                    Source.of(new ByteArrayInputStream(bytes)));
            for (Source source : sources) {
                assertThat(problemsOf(() -> source.text(LIMITS.withMaxSize(most))))
                        .extracting(Problem::message)
                        .isEqualTo(most < bytes.length ? List.of("must not be larger than 19 bytes") : List.of());
            }
        }
    }

    @Test
    void stopsReadingJustPastTheLimit() {
        ByteArrayInputStream stream = new ByteArrayInputStream(new byte[100_000]);

        assertThat(problemsOf(() -> Source.of(stream).bytes(LIMITS.withMaxSize(10))))
                .extracting(Problem::code)
                .containsExactly(Code.LIMIT);
        assertThat(stream.available()).isEqualTo(100_000 - 11);
    }

    @Test
    void placesOffsetsInAnyOrder() {
        String line = "é😀" + "x".repeat(100);
        byte[] bytes = (line + "\r\n" + line + "\r" + line + "\n").repeat(20).getBytes(UTF_8);
        Positions positions = new Positions("", bytes);

        assertThat(positions.at(bytes.length - 1)).isEqualTo(Origin.at(60, 104));
        assertThat(positions.at(108 + 6)).isEqualTo(Origin.at(2, 4));
        assertThat(positions.at(bytes.length)).isEqualTo(Origin.at(61, 1));
    }

    private static List<Problem> problemsOf(Runnable reading) {
        Rejection rejection = catchThrowableOfType(Rejection.class, reading::run);
        return rejection == null ? List.of() : rejection.problems();
    }
}
