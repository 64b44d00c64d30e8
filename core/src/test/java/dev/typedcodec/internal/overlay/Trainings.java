package dev.typedcodec.internal.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.type.Omittable;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The types that the overlay tests share. */
final class Trainings {

    sealed interface Optimizer {}

    record Adam(
            @Default("0.001") @Positive double lr,
            @Default("0.9") double beta1) implements Optimizer {}

    record Sgd(@Positive double lr, @Default("0") double momentum) implements Optimizer {}

    record Retry(
            @Default("1") int attempts, @Default("PT1S") Duration pause) {}

    record Server(
            String host,
            @Min(1) int port,
            @Default("{attempts: 3, pause: PT9S}") Retry retry) {}

    record Training(
            @Default("{type: adam}") Optimizer optimizer,
            @Default("10") @Min(1) int epochs,
            @Default("[64, 32]") List<Integer> layers,

            @Default("[{host: a, port: 1}, {host: b, port: 2}]")
            List<Server> servers,

            @Default("{team: ml}") Map<String, String> labels,
            @Default("false") boolean verbose,
            @Nullable String filter,
            Omittable<@Nullable String> note) {}

    static final Codec<Training> CODEC = Codecs.standard().of(Training.class);
    static final Training BASE = CODEC.fromJson("{}");
    static final Retry RETRY = new Retry(3, Duration.ofSeconds(9));

    private Trainings() {}

    /** Each problem as its pointer and code. */
    static List<String> problemsOf(Runnable work) {
        CodecException thrown = catchThrowableOfType(CodecException.class, work::run);
        assertThat(thrown).as("the problems").isNotNull();
        return thrown.problems().stream()
                .map(problem -> problem.pointer() + " " + problem.code())
                .toList();
    }
}
