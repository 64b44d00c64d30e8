package dev.typedcodec.spring.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.Secret;
import dev.typedcodec.spring.TypedProperties;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.context.properties.EnableConfigurationProperties;

class ConfigurationExamplesTest {

    sealed interface Optimizer {
        record Adam(
                @Default("0.001") @Positive double lr,
                @Default("0.9") double beta1) implements Optimizer {}

        record Sgd(@Positive double lr, @Default("0") double momentum) implements Optimizer {}
    }

    @TypedProperties("training")
    record Training(
            @Default("{type: adam}") Optimizer optimizer,
            @Default("10") @Min(1) int epochs,
            @Default("30s") Duration timeout,
            @Secret @Nullable String token) {}

    @EnableConfigurationProperties(Training.class)
    static class Application {}

    @Test
    void changesOneKeyOfTheDefault(@TempDir Path folder) {
        assertThat(new Launch(folder, Application.class).bind(Training.class, "--training.optimizer.lr=0.01"))
                .isEqualTo(new Training(new Optimizer.Adam(0.01, 0.9), 10, Duration.ofSeconds(30), null));
    }

    @Test
    void switchesTheVariantFromVariables(@TempDir Path folder) {
        Launch launch = new Launch(folder, Application.class)
                .variable("TRAINING_OPTIMIZER_LR", "0.1")
                .variable("TRAINING_OPTIMIZER_BETA1", "0.1")
                .variable("TRAINING_OPTIMIZER_TYPE", "SGD");

        assertThat(launch.bind(Training.class).optimizer()).isEqualTo(new Optimizer.Sgd(0.1, 0));
    }
}
