package dev.typedcodec.spring.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.Secret;
import dev.typedcodec.spring.TypedProperties;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.context.properties.EnableConfigurationProperties;

class JavaBeansTest {

    public static class Limit {
        int maxSize;

        public void setMaxSize(int maxSize) {
            this.maxSize = maxSize;
        }
    }

    public static class BurstLimit extends Limit {
        int burst;

        public void setBurst(int burst) {
            this.burst = burst;
        }
    }

    public static class Pool extends Limit {
        private final Limit idle = new BurstLimit();
        private final List<Limit> steps = new ArrayList<>();
        private final Map<String, Object> hints = new HashMap<>();

        @Secret
        int pin;

        public Limit getIdle() {
            return idle;
        }

        public List<Limit> getSteps() {
            return steps;
        }

        public Map<String, Object> getHints() {
            return hints;
        }

        public void setPin(int pin) {
            this.pin = pin;
        }
    }

    @TypedProperties(value = "app", allowedKeys = "pool.legacy")
    record App(Pool pool, @Default("1") int size) {}

    @EnableConfigurationProperties(App.class)
    static class Application {}

    private Launch launch;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        launch = new Launch(folder, Application.class);
    }

    @Test
    void reportsATypoAtAnyDepth() {
        launch.yaml("""
        app.pool:
          max-szie: 1
          idle.brust: 2
          steps: [{max-size: 3, other: 4}]
        """);

        assertThat(launch.report()).isEqualTo("""
        Invalid configuration under "app": 3 problems

          app.pool.max-szie = ******
            unknown key; did you mean "max-size"?
            from application.yml:2:13

          app.pool.idle.brust = ******
            unknown key; did you mean "burst"?
            from application.yml:3:15

          app.pool.steps[0].other = ******
            unknown key
            from application.yml:4:32""");
        assertThat(launch.yaml("").report("--app.pool={maxSzie: 1}")).contains("did you mean \"max-size\"?");
    }

    @Test
    void takesEveryKeyThatBootBindsOrThatIsUsedElsewhere() {
        launch.yaml("""
        app.pool:
          maxSize: 1
          idle.burst: 2
          steps: [{max_size: 3}, {max-size: 4}]
          hints: {any.key: x, "[a/b]": [y]}
          legacy: x
          used: 5
        app.size: ${app.pool.used}
        """).variable("APP_POOL_OTHER", "x").systemProperty("app.pool.another", "x");

        Pool pool = launch.bind(App.class, "--app.pool.max-size=6", "--app.pool.steps[0].max-size=7")
                .pool();

        assertThat(pool.maxSize).isEqualTo(6);
        assertThat(((BurstLimit) pool.getIdle()).burst).isEqualTo(2);
        assertThat(pool.getSteps()).map(step -> step.maxSize).containsExactly(7);
        assertThat(pool.getHints()).containsOnlyKeys("any", "a/b");
    }

    @Test
    void takesAWholeBeanFromAVariable() {
        Pool pool = launch.variable("APP_POOL", "{maxSize: 1, hints: {aB: c}}")
                .bind(App.class)
                .pool();

        assertThat(pool.maxSize).isEqualTo(1);
        assertThat(pool.getHints()).isEqualTo(Map.of("aB", "c"));
    }

    @Test
    void masksASecretOfABean() {
        assertThat(launch.report("--app.pool.pin=hunter2", "--app.size=${app.pool.pin}"))
                .contains("app.pool.pin = ******", "app.size = ******")
                .doesNotContain("hunter2");
    }
}
