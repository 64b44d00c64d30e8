package dev.typedcodec.internal.format.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.option.JsonEngine;
import dev.typedcodec.option.Limits;
import dev.typedcodec.option.UnknownKeys;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.problem.Problem;
import dev.typedcodec.type.TypeRef;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Through whole codecs, where one engine looks ahead for a late tag and the other has the object buffered. */
class TypedEnginesAgreeTest {

    private static final byte[] SOUND = """
            {"id": "123e4567-e89b-12d3-a456-426614174000", "at": "2026-03-01T10:00:00+02:00", "steps": [
              {"type": "pay", "amount": 0.10, "day": "MONDAY"},
              {"steps": [{"amount": 12, "day": "FRIDAY", "type": "pay"}, {"note": "é"}], "times": 2, "type": "repeat"},
              {"note": null, "weights": {"1": 0.5, "2": 1e3}, "type": "remark"}]}
            """.getBytes(UTF_8);

    sealed interface Step {}

    record Pay(@Min(0) BigDecimal amount, DayOfWeek day) implements Step {}

    record Repeat(@Size(max = 2) List<Step> steps, @Min(2) int times) implements Step {}

    record Remark(@Nullable String note, @Default("{}") Map<Integer, Double> weights) implements Step {}

    record Plan(UUID id, OffsetDateTime at, List<Step> steps) {}

    @Test
    void onRecordsAndVariants() {
        RandomJson json = new RandomJson(new Random(6));
        Codec<Plan> usual = Codecs.standard().of(Plan.class);
        Codec<Plan> strict = usual.with(options ->
                options.unknownKeys(UnknownKeys.REJECT).limits(Limits.standard().withMaxProblems(1)));
        for (Codec<Plan> codec : List.of(usual, strict)) {
            Codec<Plan> builtin = codec.with(options -> options.jsonEngine(JsonEngine.BUILTIN));
            Codec<Plan> jackson = codec.with(options -> options.jsonEngine(JsonEngine.JACKSON));
            assertThat(outcome(builtin, SOUND)).isInstanceOf(Plan.class);
            for (int round = 0; round < Integer.getInteger("rounds", 2000); round++) {
                byte[] bytes = json.mutated(round % 2 == 0 ? SOUND : json.mutated(SOUND));

                assertThat(outcome(builtin, bytes))
                        .as(() -> new String(bytes, UTF_8))
                        .isEqualTo(outcome(jackson, bytes));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(JsonEngine.class)
    void onWhatTheJsonTestSuiteAcceptsButForDuplicateKeys(JsonEngine engine) throws IOException {
        String corpus = System.getenv("TYPED_CODEC_CORPUS");
        assumeTrue(corpus != null, "TYPED_CODEC_CORPUS is not set");
        Codec<@Nullable Object> codec =
                Codecs.builder().jsonEngine(engine).build().of(new TypeRef<@Nullable Object>() {});
        try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of(corpus, "json-test-suite"), "y_*")) {
            for (Path file : files) {
                List<Code> codes = outcome(codec, Files.readAllBytes(file)) instanceof Refusal refusal
                        ? refusal.problems().stream().map(Problem::code).toList()
                        : List.of();

                assertThat(codes)
                        .as(file::toString)
                        .isEqualTo(
                                file.toString().contains("duplicated_key") ? List.of(Code.DUPLICATE_KEY) : List.of());
            }
        }
    }

    private static @Nullable Object outcome(Codec<?> codec, byte[] bytes) {
        try {
            return codec.fromJson(bytes);
        } catch (CodecException e) {
            return new Refusal(e.problems(), e.isTruncated());
        }
    }

    private record Refusal(List<Problem> problems, boolean truncated) {}
}
