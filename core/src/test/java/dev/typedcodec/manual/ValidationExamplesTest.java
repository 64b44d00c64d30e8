package dev.typedcodec.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.annotation.AfterDecode;
import dev.typedcodec.annotation.BeforeDecode;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.OneOf;
import dev.typedcodec.annotation.Satisfies;
import dev.typedcodec.annotation.Secret;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.problem.DefinitionException;
import dev.typedcodec.problem.Problem;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class ValidationExamplesTest {

    private final Codecs codecs = Codecs.standard();

    @Test
    void problems() {
        record Job(
                @Positive double lr,
                List<@NotBlank String> tags,
                @OneOf({"cpu", "gpu"}) String device) {}

        CodecException refusal = catchThrowableOfType(
                CodecException.class, () -> codecs.of(Job.class).fromJson("{\"lr\": 0, \"tags\": [\"a\", null]}"));

        assertThat(refusal.problems())
                .extracting(Problem::pointer, Problem::code, Problem::message)
                .containsExactly(
                        tuple("/lr", Code.TOO_SMALL, "must be greater than 0"),
                        tuple("/tags/1", Code.NULL, "must not be null"),
                        tuple("/device", Code.MISSING, "is required"));
    }

    static final class PowerOfTwo implements Predicate<Integer> {
        @Override
        public boolean test(Integer value) {
            return Integer.bitCount(value) == 1;
        }
    }

    @Test
    void ownRules() {
        record Batch(
                @Satisfies(value = PowerOfTwo.class, message = "must be a power of two")
                int size) {}

        assertThatThrownBy(() -> codecs.of(Batch.class).fromJson("{\"size\": 48}"))
                .hasMessageContaining("/size: must be a power of two");
    }

    @Test
    void hooks() {
        record User(String name) {
            @BeforeDecode
            static void acceptLogin(Map<String, Object> raw) {
                if (raw.containsKey("login")) {
                    raw.put("name", raw.remove("login"));
                }
            }

            @AfterDecode
            User normalized() {
                return new User(name.toLowerCase(Locale.ROOT));
            }
        }

        assertThat(codecs.of(User.class).fromJson("{\"login\": \"ADA\"}")).isEqualTo(new User("ada"));
    }

    @Test
    void later() {
        record Draft(@Size(min = 3) String title) {}
        Codec<Draft> drafts = codecs.of(Draft.class).with(options -> options.constraints(false));

        Draft draft = drafts.fromJson("{\"title\": \"a\"}");

        assertThat(drafts.validate(draft)).extracting(Problem::code).containsExactly(Code.TOO_SHORT);
    }

    @Test
    void itself() {
        record Range(@Min(0) int from, @Max(100) int to) {
            Range {
                Codecs.standard().checkArguments(Range.class, from, to);
            }
        }

        assertThatThrownBy(() -> new Range(-1, 101)).hasMessageStartingWith("2 problems");
    }

    @Test
    void mistakes() {
        record Job(@Default("0") @Min(1) int workers) {}

        assertThatThrownBy(() -> codecs.of(Job.class))
                .isInstanceOf(DefinitionException.class)
                .hasMessageContaining("Job.workers: the default \"0\" must be greater than or equal to 1");
    }

    @Test
    void secrets() {
        record Login(
                @Secret @Size(min = 12, message = "${validatedValue} is weak")
                String password) {}

        assertThatThrownBy(() -> codecs.of(Login.class).fromJson("{\"password\": \"hunter2\"}"))
                .hasMessageContaining("/password: is too short")
                .hasMessageNotContaining("hunter2");
    }
}
