package dev.typedcodec.golden;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.Format;
import dev.typedcodec.option.JsonEngine;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What users have stored opens in every later release. The rules for the files are in the README beside them. */
class GoldenFilesTest {

    /** The folders of golden files, oldest first. */
    private static final List<String> RELEASES = List.of("0.1.0");

    private static final Codec<Stored> CODEC = Codecs.standard().of(Stored.class);

    static Stream<Medium> media() {
        return Stream.of(
                Medium.of("stored.json", Format.JSON, CODEC.with(options -> options.jsonEngine(JsonEngine.BUILTIN))),
                Medium.of("stored.json", Format.JSON, CODEC.with(options -> options.jsonEngine(JsonEngine.JACKSON))),
                Medium.of("stored.yaml", Format.YAML, CODEC),
                Medium.of("stored.xml", Format.XML, CODEC),
                Medium.of("stored.cbor", Format.CBOR, CODEC),
                new Medium(
                        "stored.query",
                        () -> CODEC.toQuery(Stored.VALUE).getBytes(UTF_8),
                        bytes -> CODEC.fromQuery(new String(bytes, UTF_8))),
                new Medium(
                        "stored.dotlist",
                        () -> String.join("\n", CODEC.diff(Stored.BASE, Stored.VALUE))
                                .getBytes(UTF_8),
                        bytes -> CODEC.override(Stored.BASE, new String(bytes, UTF_8).split("\n"))));
    }

    @ParameterizedTest
    @MethodSource("media")
    void readsWhatEveryReleaseWrote(Medium medium) throws IOException {
        for (String release : RELEASES) {
            assertThat(medium.reader.apply(medium.writtenBy(release)))
                    .as(release)
                    .isEqualTo(Stored.VALUE);
        }
    }

    @ParameterizedTest
    @MethodSource("media")
    void writesExactlyTheNewestFiles(Medium medium) throws IOException {
        assertThat(new String(medium.writer.get(), ISO_8859_1))
                .isEqualTo(new String(medium.writtenBy(RELEASES.get(RELEASES.size() - 1)), ISO_8859_1));
    }

    record Medium(String file, Supplier<byte[]> writer, Function<byte[], Stored> reader) {

        static Medium of(String file, Format format, Codec<Stored> codec) {
            return new Medium(file, () -> codec.write(format, Stored.VALUE), bytes -> codec.read(format, bytes));
        }

        byte[] writtenBy(String release) throws IOException {
            try (InputStream stream = Medium.class.getResourceAsStream("/golden/" + release + "/" + file)) {
                assertThat(stream).as("%s of %s", file, release).isNotNull();
                return stream.readAllBytes();
            }
        }

        @Override
        public String toString() {
            return file;
        }
    }
}
