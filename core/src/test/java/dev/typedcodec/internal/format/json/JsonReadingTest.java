package dev.typedcodec.internal.format.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.typedcodec.internal.format.Documents;
import dev.typedcodec.internal.format.Source;
import dev.typedcodec.option.JsonEngine;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.problem.Problem;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Keys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@EnumSource(JsonEngine.class)
class JsonReadingTest {

    private static final List<Function<Input, ?>> WAYS = List.of(Documents::copy, Documents::skip, Input::readInt);

    private final Documents json;

    JsonReadingTest(JsonEngine engine) {
        json = Documents.of(JsonFormats.of(engine));
    }

    static Stream<Arguments> faults() {
        String cutOff = "the input ends before the document is complete";
        String notFinite = "NaN and Infinity are not numbers in JSON; put them in double quotes";
        String comma = "a number must not hold a comma; decimals follow a point, as in 1.5";
        return Stream.of(
                arguments("", 1, 1, "the input is empty"),
                arguments(" \r\n", 2, 1, "the input is empty"),
                arguments("{\"a\": 1,\n}", 1, 8, "a trailing comma is not allowed before }"),
                arguments("[1, 2, ]", 1, 6, "a trailing comma is not allowed before ]"),
                arguments("{\r\n  // why\r\n}", 2, 3, "comments are not allowed"),
                arguments("[1 /* why */]", 1, 4, "comments are not allowed"),
                arguments("{'a': 1}", 1, 2, "single quotes are not allowed; use double quotes"),
                arguments("[“a”]", 1, 2, "typographic quotes are not allowed; use plain double quotes"),
                arguments("{a: 1}", 1, 2, "expected a key in double quotes"),
                arguments("{1,2: 1}", 1, 2, "expected a key in double quotes"),
                arguments("{\"é😀\": hunter2}", 1, 9, "expected a value; text must be in double quotes"),
                arguments("```json\n{}\n```", 1, 1, "the input starts like a code fence in Markdown"),
                arguments("\n<html>", 2, 1, "the input starts like XML or HTML"),
                arguments("[True]", 1, 2, "true, false and null must be in lower case"),
                arguments("{\"a\" 1}", 1, 6, "expected a colon after the key"),
                arguments("{\"a\": 1 \"b\": 2}", 1, 9, "expected a comma or }"),
                arguments("[1}", 1, 3, "expected a comma or ]"),
                arguments("[,1]", 1, 2, "expected a value"),
                arguments("{} {}", 1, 4, "there is more text after the document"),
                arguments("{\"a\": [1", 1, 9, cutOff),
                arguments("[tru", 1, 5, cutOff),
                arguments("[\"abc", 1, 2, "the input ends before the string that starts here is closed"),
                arguments("[007]", 1, 2, "a number must not have a leading zero"),
                arguments("[+1]", 1, 2, "a number must start with a digit or a minus sign"),
                arguments("[1.]", 1, 4, "expected a digit in the number"),
                arguments("[NaN]", 1, 2, notFinite),
                arguments("[-Infinity]", 1, 2, notFinite),
                arguments("{\"a\": 1,5}", 1, 8, comma),
                arguments("1,5", 1, 2, comma),
                arguments("\"a\tb\"", 1, 3, "a control character in a string must be escaped"),
                arguments("\"a\nb\"", 1, 3, "a line break in a string must be escaped; is a closing quote missing?"),
                arguments("\"C:\\data\"", 1, 4, "unknown escape in a string; a backslash is written as \\\\"),
                arguments("\"\\u00İ0\"", 1, 2, "a \\u escape must have four hexadecimal digits"),
                arguments(
                        "[\u00A01]",
                        1,
                        2,
                        "an invisible character, such as a no-break space, is not allowed outside a string"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void namesTheCauseAndPlaceOfAFaultHoweverTheValueIsRead(String text, int line, int column, String cause) {
        for (Function<Input, ?> way : WAYS) {
            assertThat(json.problems(text, way)).containsExactly(syntax(line, column, cause));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"e9", "80", "c0af", "e080af", "eda080", "f08080af", "f4908080", "e282", "ff"})
    void refusesBytesThatAreNotUtf8(String hex) {
        String bad = new String(HexFormat.of().parseHex(hex), ISO_8859_1);
        for (String text : List.of("[\"a" + bad + "\"]", "{\"a" + bad + "\": 1}")) {
            for (Function<Input, ?> way : WAYS) {
                assertThat(json.problems(Source.of(text.getBytes(ISO_8859_1)), way))
                        .containsExactly(syntax(1, 4, "the bytes are not UTF-8"));
            }
        }
    }

    @Test
    void aFaultOfSyntaxBeatsAnEarlierProblemEvenIfTheAdapterGaveUp() {
        Function<Input, Object> givingUp = input -> {
            input.beginList();
            input.nextElement();
            return input.readInt();
        };

        assertThat(json.problems("[true, 2,]", givingUp))
                .containsExactly(syntax(1, 9, "a trailing comma is not allowed before ]"));
        assertThat(json.problems("[true, 2]", givingUp))
                .containsExactly(new Problem("", Code.TYPE, "must be a whole number, not a boolean", Origin.at(1, 2)));
        assertThatIllegalStateException().isThrownBy(() -> json.read("[1, 2]", givingUp));
    }

    @Test
    void limitsDepthEvenInSkippedValues() {
        for (Function<Input, ?> way : WAYS) {
            assertThat(json.problems("[{\"a\":".repeat(50_000), way))
                    .containsExactly(new Problem(
                            "", Code.LIMIT, "must not be nested more than 500 levels deep", Origin.at(1, 1501)));
        }
        assertThat(json.problems("[".repeat(500) + "]".repeat(500), Documents::copy))
                .isEmpty();
        assertThat(json.within(Limits.standard().withMaxDepth(100_000))
                        .problems("[".repeat(100_000) + "]".repeat(100_000), Documents::skip))
                .isEmpty();
    }

    @Test
    void limitsTheLengthOfNumbersEvenInSkippedValues() {
        for (Function<Input, ?> way : WAYS) {
            assertThat(json.problems(" " + "9".repeat(1_000_000), way))
                    .containsExactly(new Problem(
                            "", Code.LIMIT, "must not hold a number of more than 1000 characters", Origin.at(1, 2)));
        }
        assertThat(json.read("9".repeat(1000), Input::readBigInteger)).hasToString("9".repeat(1000));
    }

    @Test
    void hasNoLimitOnStringsOrKeysBelowTheSize() {
        String text = "{\"" + "k".repeat(100_000) + "\":\"" + "é".repeat(100_000) + "\"}";

        assertThat(json.write(json.read(text, Documents::copy))).isEqualTo(text.getBytes(UTF_8));
    }

    @Test
    void readsKeysWhoseHashesCollide() {
        // "Aa" and "BB" collide for a multiplier of 31, and "Ab" and "BA" for Jackson's 33.
        for (List<String> twins : List.of(List.of("Aa", "BB"), List.of("Ab", "BA"))) {
            String text = IntStream.range(0, 1 << 13)
                    .mapToObj(n -> IntStream.range(0, 13)
                            .mapToObj(bit -> twins.get(n >> bit & 1))
                            .collect(Collectors.joining("", "\"", "\":0")))
                    .collect(Collectors.joining(",", "{", "}"));

            assertThat(json.write(json.read(text, Documents::copy))).isEqualTo(text.getBytes(UTF_8));
        }
    }

    @Test
    void findsKeysInAnyOrderAndSpelling() {
        Keys plain = Keys.of("id", "idx", "größe", "a\"b", "aKeyThatTakesMoreThanTwoWords");
        Keys keys = Keys.of(IntStream.range(0, 5).mapToObj(plain::get).toList(), Map.of("alias", 1));
        String text = """
                {"idx":0, "id" : 0, "gr\\u00f6ße":0, "größe":0, "a\\"b":0, "aKeyThatTakesMoreThanTwoWordz":0,
                 "aKeyThatTakesMoreThanTwoWords":0, "alias":0, "i":0, "id":0}""";
        for (int expected = 0; expected <= keys.size(); expected++) {
            int guess = expected;
            List<Object> found = json.read(text, input -> {
                List<Object> all = new ArrayList<>();
                input.beginObject(keys);
                for (int key = input.nextKey(keys, guess); key != Keys.END; key = input.nextKey(keys, guess)) {
                    all.add(key == Keys.UNKNOWN ? input.unknownKey() : key);
                    input.skip();
                }
                return all;
            });

            assertThat(found).containsExactly(1, 0, 2, 2, 3, "aKeyThatTakesMoreThanTwoWordz", 4, 1, "i", 0);
        }
    }

    @Test
    void acceptsAndRefusesWhatTheJsonTestSuiteSays() throws IOException {
        String corpus = System.getenv("TYPED_CODEC_CORPUS");
        assumeTrue(corpus != null, "TYPED_CODEC_CORPUS is not set");
        Documents other = Documents.of(JsonFormats.of(JsonEngine.JACKSON));
        List<Path> files;
        try (Stream<Path> listing = Files.list(Path.of(corpus, "json-test-suite"))) {
            files = listing.toList();
        }

        assertThat(files).hasSizeGreaterThan(300);
        files.forEach(file -> {
            List<Problem> problems = json.problems(Source.of(file), Documents::copy);
            char verdict = file.getFileName().toString().charAt(0);
            if (verdict != 'i') {
                assertThat(problems).as(file::toString).hasSize(verdict == 'y' ? 0 : 1);
            }
            assertThat(json.problems(Source.of(file), Documents::skip)).isEqualTo(problems);
            assertThat(other.problems(Source.of(file), Documents::copy)).isEqualTo(problems);
            if (problems.isEmpty()) {
                assertThat(json.write(json.read(Source.of(file), Documents::copy)))
                        .isEqualTo(other.write(other.read(Source.of(file), Documents::copy)));
            }
        });
    }

    private static Problem syntax(int line, int column, String cause) {
        String message = "invalid JSON at line " + line + ", column " + column + ": " + cause;
        return new Problem("", Code.SYNTAX, message, Origin.at(line, column));
    }
}
