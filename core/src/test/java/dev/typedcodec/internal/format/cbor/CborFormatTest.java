package dev.typedcodec.internal.format.cbor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.Format;
import dev.typedcodec.internal.format.Documents;
import dev.typedcodec.internal.format.Source;
import dev.typedcodec.internal.format.json.JsonFormats;
import dev.typedcodec.option.JsonEngine;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Problem;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Rejection;
import dev.typedcodec.suite.Answers;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.dataformat.cbor.CBORMapper;

class CborFormatTest {

    private static final Documents CBOR = Documents.of(new CborFormat());
    private static final Documents JSON = Documents.of(JsonFormats.of(JsonEngine.BUILTIN));
    private static final String SAMPLE = "{\"é\":[1,-300,1.10,1E+3,-0.0,123456789012345678901234567890,"
            + "-1234567890123456789012345678.90,\"😀\",null,true,{}],\"a key of more than twenty-three bytes\":[]}";

    @Test
    void losesNoDigitOfANumber() {
        byte[] bytes = CBOR.write(JSON.read(SAMPLE, Documents::copy));

        assertThat(JSON.write(CBOR.read(Source.of(bytes), Documents::copy)))
                .asString(UTF_8)
                .isEqualTo(SAMPLE);
        assertThat(CBOR.write(output -> output.writeBigDecimal(new BigDecimal("273.15"))))
                .asHexString()
                .isEqualTo("C48221196AB3");
    }

    @Test
    @DisplayName("T5: bytes are raw")
    void bytesAreRaw() {
        assertThat(CBOR.write(output -> output.writeBytes(new byte[] {1, 2})))
                .asHexString()
                .isEqualTo("420102");
        assertThat(CBOR.read(hex("5f41014102ff"), Input::readBytes)).containsExactly(1, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1bffffffffffffffff | 18446744073709551615
            3bffffffffffffffff | -18446744073709551616
            c349010000000000000000 | -18446744073709551617
            f93e00             | 1.5
            fa3dcccccd         | 0.10000000149011612
            f97c00             | "Infinity"
            f7                 | null
            a2010220f4         | {"1":2,"-1":false}
            7f6161626263ff     | "abc"
            d9d9f7c11a514b67b0 | 1363896240
            420102             | "AQI="
            """)
    void readsWhatOtherEncodersWrite(String hex, String json) {
        assertThat(JSON.write(CBOR.read(hex(hex), Documents::copy)))
                .asString(UTF_8)
                .isEqualTo(json);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''           | 0: the input is empty
            0101         | 1: there are more bytes after the document
            826161       | 3: the input ends before the document is complete
            5affffffff00 | 0: the input ends before the document is complete
            62c0af       | 0: the text is not UTF-8
            bf6161ff     | 3: no item starts with this byte
            a18001       | 1: a key must be text or an integer
            f0           | 0: the only simple values are true, false and null
            c482c48201   | 2: a decimal must be an array of an exponent and a mantissa
            d81900       | 0: string references are not supported
            """)
    void namesTheCauseAndPlaceOfAFault(String hex, String fault) {
        assertThat(CBOR.problems(hex(hex), Input::readInt))
                .containsExactly(new Problem("", Code.SYNTAX, "invalid CBOR at offset " + fault, null));
    }

    @Test
    void holdsTheLimitsEvenInSkippedValues() {
        assertThat(CBOR.problems(hex("81".repeat(100_000) + "00"), Documents::skip))
                .extracting(Problem::message)
                .containsExactly("must not be nested more than 500 levels deep");
        for (String number : new String[] {"c25a000f4240" + "ff".repeat(1_000_000), "c2590200" + "ff".repeat(512)}) {
            assertThat(CBOR.problems(hex(number), Documents::skip))
                    .extracting(Problem::message)
                    .containsExactly("must not hold a number of more than 1000 characters");
        }
        assertThat(CBOR.problems(hex("c4821a3b9ac9ff01"), Input::readBigInteger))
                .extracting(Problem::message)
                .containsExactly("must be a number of at most 1000 digits");
    }

    @Test
    void refusesToWriteHalfOfASurrogatePair() {
        assertThatThrownBy(() -> CBOR.write(output -> output.writeString("\uD83D")))
                .isInstanceOf(Rejection.class)
                .hasMessageContaining("half of a surrogate pair");
    }

    @Test
    void answersBrokenInputWithAProblemAndNothingElse() {
        byte[] sound = CBOR.write(JSON.read(SAMPLE, Documents::copy));
        for (int length = 0; length < sound.length; length++) {
            assertThat(CBOR.problems(Source.of(Arrays.copyOf(sound, length)), Documents::copy))
                    .extracting(Problem::code)
                    .containsExactly(Code.SYNTAX);
        }
        Random random = new Random(5);
        for (int round = 0; round < Integer.getInteger("rounds", 4000); round++) {
            byte[] bytes = sound.clone();
            random.ints(1 + random.nextInt(2), 0, bytes.length).forEach(at -> bytes[at] = (byte) random.nextInt());

            assertThat(CBOR.problems(Source.of(bytes), Documents::copy))
                    .as(() -> HexFormat.of().formatHex(bytes))
                    .isEqualTo(CBOR.problems(Source.of(bytes), Documents::skip))
                    .noneMatch(problem -> problem.message().endsWith("cannot be read"));
        }
    }

    private static Source hex(String digits) {
        return Source.of(HexFormat.of().parseHex(digits));
    }

    @Test
    void readsAUuidAsJacksonWritesIt() {
        UUID id = UUID.fromString("123e4567-e89b-12d3-a456-426614174000");
        Codec<UUID> ids = Codecs.standard().of(UUID.class);

        assertThat(ids.read(Format.CBOR, new CBORMapper().writeValueAsBytes(id)))
                .isEqualTo(id);
        assertThat(Answers.messagesOf(() -> ids.read(Format.CBOR, new byte[] {0x41, 1})))
                .containsExactly(": must be the 16 bytes of a UUID");
    }
}
