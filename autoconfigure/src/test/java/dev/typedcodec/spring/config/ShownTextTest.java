package dev.typedcodec.spring.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typedcodec.annotation.Secret;
import dev.typedcodec.spring.TypedProperties;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;

class ShownTextTest {

    @TypedProperties("app")
    record App(
            @Secret @Nullable String password,
            Map<@Secret String, Integer> tokens,
            List<String> names,
            @Nullable Object extra) {}

    @EnableConfigurationProperties(App.class)
    static class Application {}

    private Launch launch;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        launch = new Launch(folder, Application.class);
    }

    @Test
    void masksASecretThatHasSlippedIntoItsKey() {
        assertThat(launch.yaml("app: {password:hunter2}").report("--app.password hunter3.x"))
                .isEqualTo("""
        Invalid configuration under "app": 2 problems

          app.password:****** = ******
            unknown key
            from application.yml:1:23

          app[password ******] = ******
            unknown key
            from command-line argument --******""");
    }

    @Test
    void masksASecretKeyInAnOriginToo() {
        launch.variable("APP_TOKENS_HUNTER2", "x").systemProperty("app.tokens.hunter3", "x");

        assertThat(launch.report("--app.tokens.hunter4=x"))
                .contains("3 problems")
                .doesNotContainIgnoringCase("hunter");
    }

    @Test
    void masksACarriedSecretThatAListPutsInQuotes() {
        assertThat(explanation("--app.password=hun\"te\\r2", "--app.names=a,${app.password}"))
                .contains("app.names = [a, \"******\"]");
    }

    @Test
    void cutsLongKeysAndValuesShort() {
        assertThat(explanation("--app.extra=" + "v".repeat(100_000))).hasSizeLessThan(2000);
        assertThat(launch.report("--app." + "k".repeat(100_000) + "=1", "--app.other." + "k".repeat(100_000) + "=1"))
                .hasSizeLessThan(2000);
    }

    private String explanation(String... arguments) {
        try (ConfigurableApplicationContext context = launch.start(arguments)) {
            return Explanation.of(context.getBean(TypedPropertiesBinder.class).records(), List.of());
        }
    }
}
