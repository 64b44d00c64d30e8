package dev.typedcodec.suite;

import static dev.typedcodec.suite.Answers.codec;
import static dev.typedcodec.suite.Answers.mistakesOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.typedcodec.Codecs;
import dev.typedcodec.annotation.AfterDecode;
import dev.typedcodec.annotation.BeforeDecode;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.OneOf;
import dev.typedcodec.annotation.Secret;
import dev.typedcodec.annotation.Typed;
import dev.typedcodec.option.UnknownKeys;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.problem.Problem;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

@DisplayName("M11: what a problem may show")
class SecretsTest {

    private static final String SECRET = "hunter2-Zq9";

    record ByConstructor(@Secret String value) {
        ByConstructor {
            throw new IllegalArgumentException("bad password " + value);
        }
    }

    record ByHook(@Secret String value) {
        @AfterDecode
        void check() {
            throw new IllegalArgumentException(
                    "starts with " + value.substring(0, 7).toUpperCase(Locale.ROOT));
        }
    }

    record ByEarlyHook(@Secret String value) {
        @BeforeDecode
        static void check(Map<String, Object> raw) {
            throw new IllegalArgumentException("cannot migrate " + raw);
        }
    }

    record ByMessage(
            @Secret @Size(max = 3, message = "${validatedValue} is too long")
            String value) {}

    record ByValidator(
            @Secret @Email(message = "${validatedValue} is no address")
            String value) {}

    @Secret
    record Token(@JsonValue String text) {
        Token {
            Integer.parseInt(text);
        }
    }

    record ByValueType(Token value) {}

    record Pin(int digits) {}

    record ByConversion(@Secret Pin value) {}

    record ByNumber(@Secret int value) {}

    record ByOptional(@Secret Optional<@Size(max = 3, message = "${validatedValue}") String> value) {}

    record ByDefaultMessage(@Secret @Size(min = 20) String value) {}

    record Credentials(@Secret String password) {}

    record ByParent(Credentials value) {
        ByParent {
            throw new IllegalArgumentException("cannot use " + value);
        }
    }

    record ByHolder(
            @Null(message = "${validatedValue} must not be given")
            Credentials value) {}

    record ByList(
            @Size(min = 2, message = "${validatedValue} is too short")
            List<@Secret String> value) {}

    record ByKey(Map<@Secret String, @Positive Integer> value) {}

    private static final Codecs CODECS = Codecs.builder()
            .convert(Pin.class, String.class, text -> new Pin(Integer.parseInt(text)), null)
            .build();

    @InEveryFormat
    void showsNoSecretWhoeverQuotesIt(Medium medium) {
        Map<String, List<Class<?>>> cases = Map.of(
                "'%s'",
                        List.of(
                                ByConstructor.class,
                                ByHook.class,
                                ByEarlyHook.class,
                                ByMessage.class,
                                ByValidator.class,
                                ByValueType.class,
                                ByConversion.class,
                                ByNumber.class,
                                ByOptional.class),
                "{'password':'%s'}", List.of(ByParent.class, ByHolder.class),
                "['%s']", List.of(ByList.class),
                "{'%s':0}", List.of(ByKey.class));
        cases.forEach((value, types) -> types.forEach(type -> assertThatThrownBy(
                        () -> medium.read(CODECS.of(type), "{'value':" + value.formatted(SECRET) + "}"))
                .as(type.getSimpleName())
                .isInstanceOf(CodecException.class)
                .hasNoCause()
                .message()
                .contains("1 problem")
                .doesNotContainIgnoringCase("hunter")));
    }

    @Test
    void showsNoSecretOfAValueBuiltInCode() {
        Stream<Object> values = Stream.of(
                new ByMessage(SECRET),
                new ByHolder(new Credentials(SECRET)),
                new ByList(List.of(SECRET)),
                new ByKey(Map.of(SECRET, 0)));
        assertThat(values.map(SecretsTest::problemsIn))
                .allSatisfy(problems ->
                        assertThat(problems).singleElement().asString().doesNotContain("hunter"));
    }

    @InEveryFormat
    void listsNoAllowedValuesOfASecret(Medium medium) {
        record Door(@Secret @OneOf("sesame") String word) {}
        assertThat(medium.messagesOf(Door.class, "{'word':'barley'}")).containsExactly("/word: is not allowed");
    }

    @InEveryFormat
    void keepsAMessageThatShowsNothing(Medium medium) {
        assertThat(medium.messagesOf(ByDefaultMessage.class, "{'value':'" + SECRET + "'}"))
                .containsExactly("/value: size must be between 20 and 2147483647");
    }

    @Test
    void showsNoSecretInASyntaxProblemOrAMistake() {
        record Defaulted(@Secret @Default(SECRET) int value) {}
        assertThat(mistakesOf(Defaulted.class)).containsExactly("Defaulted.value: the default must be a whole number");
        for (Medium medium : List.of(Medium.JSON, Medium.JSON_ON_JACKSON)) {
            assertThatThrownBy(
                            () -> medium.onEngine(codec(Credentials.class)).fromJson("{\"password\": " + SECRET + "}"))
                    .hasNoCause()
                    .message()
                    .contains("line 1")
                    .doesNotContain("hunter");
        }
    }

    @Typed(unknownKeys = UnknownKeys.REJECT)
    record Echo(
            @Nullable String text,

            @Size(max = 1, message = "${validatedValue}") @Nullable
            String sized,

            @Size(max = 0, message = "${validatedValue}") @Nullable
            List<String> list) {
        Echo {
            if (text != null) {
                throw new IllegalArgumentException("cannot take " + text);
            }
        }
    }

    @InEveryFormat
    void cutsQuotedInputShortAndEscapesIt(Medium medium) {
        String hostile = "a\\nb" + "c".repeat(5000);
        for (String input : List.of("{'text':'%s'}", "{'sized':'%s'}", "{'list':['%s']}")) {
            assertThat(medium.messagesOf(Echo.class, input.formatted(hostile)))
                    .singleElement()
                    .asString()
                    .contains("a\\nb")
                    .doesNotContain("\n")
                    .hasSizeLessThan(350);
        }
        assertThatThrownBy(() -> medium.read(Echo.class, "{'" + "k".repeat(900) + "':1}"))
                .message()
                .contains("unknown key")
                .hasSizeLessThan(350);
    }

    @SuppressWarnings("unchecked")
    private static <T> List<Problem> problemsIn(T value) {
        return codec((Class<T>) value.getClass()).validate(value);
    }

    record SigningKey(@Secret byte[] bytes, boolean hex) {
        SigningKey {
            if (bytes.length < 32) {
                throw new IllegalArgumentException(
                        hex
                                ? HexFormat.of().formatHex(bytes)
                                : Base64.getEncoder().encodeToString(bytes));
            }
        }
    }

    @InEveryFormat
    void bytesAreSecretInTheirUsualSpellings(Medium medium) {
        assertThat(medium.messagesOf(SigningKey.class, "{'bytes':'aHVudGVyMg==','hex':false}"))
                .containsExactly(": is not valid");
        assertThat(medium.messagesOf(SigningKey.class, "{'bytes':'aHVudGVyMg==','hex':true}"))
                .containsExactly(": is not valid");
    }
}
