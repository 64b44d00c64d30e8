package dev.typedcodec.spring.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.spring.TypedProperties;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.core.env.PropertySource;
import org.yaml.snakeyaml.Yaml;

class ConfigurationCasesTest {

    sealed interface Optimizer {}

    record Adam(
            @Default("0.001") @Positive double lr,
            @Default("0.9") double beta1) implements Optimizer {}

    record Sgd(@Positive double lr, @Default("0") double momentum) implements Optimizer {}

    record Server(String host, int port) {}

    record Retry(
            @Default("3") int maxAttempts, @Default("10s") Duration pause) {}

    @TypedProperties("app")
    record App(
            @Default("{type: adam}") Optimizer optimizer,
            @Default("10") @Min(1) int epochs,
            List<Server> servers,
            List<Integer> layers,
            List<String> admins,
            @Default("{team: ml}") Map<String, String> labels,
            Map<String, Server> peers,
            Retry retry,
            @Nullable Server proxy,
            @Nullable String text,
            @Nullable BigDecimal price,
            @Nullable Object extra,
            @Default("false") boolean dryRun) {}

    @EnableConfigurationProperties(App.class)
    static class Application {}

    private static final String SERVERS = """
            app:
              servers:
                - {host: a, port: 1}
                - {host: b, port: 2}
              admins: [x, y]
            """;

    private Launch launch;
    private Path folder;

    @BeforeEach
    void prepare(@TempDir Path temporary) {
        folder = temporary;
        launch = new Launch(folder, Application.class);
    }

    private App bind(String... arguments) {
        return launch.bind(App.class, arguments);
    }

    @Test
    @DisplayName("C1: a sealed member is bound by its tag")
    void bindsAVariant() {
        assertThat(bind("--app.optimizer.lr=0.1", "--app.optimizer.type=sgd").optimizer())
                .isEqualTo(new Sgd(0.1, 0));
    }

    @Test
    @DisplayName("C2: a new tag drops what lower sources gave the old variant")
    void dropsTheOldVariant() {
        launch.yaml("app.optimizer: {type: adam, beta1: 0.5}");

        assertThat(bind("--app.optimizer.type=sgd", "--app.optimizer.lr=1").optimizer())
                .isEqualTo(new Sgd(1, 0));
        assertThat(bind("--app.optimizer.lr=1").optimizer()).isEqualTo(new Adam(1, 0.5));
    }

    @Test
    @DisplayName("C3: an indexed argument, system property or variable changes one element")
    void changesOneElement() {
        launch.yaml(SERVERS).variable("APP_SERVERS_0_HOST", "v").systemProperty("app.servers[1].port", "8");

        assertThat(bind("--app.servers[0].port=9").servers()).containsExactly(new Server("v", 9), new Server("b", 8));
    }

    @Test
    @DisplayName("C4: the next free index appends, and a gap is a problem")
    void appends() {
        launch.yaml(SERVERS);

        assertThat(bind("--app.servers[2].host=c", "--app.servers[2].port=3").servers())
                .containsExactly(new Server("a", 1), new Server("b", 2), new Server("c", 3));
        assertThat(launch.report("--app.servers[5].port=3")).isEqualTo("""
                Invalid configuration under "app": 1 problem

                  app.servers[5].port = 3
                    must not leave a gap in the list; the next free index is 2
                    from command-line argument --app.servers[5].port""");
    }

    @Test
    @DisplayName("C5: a file's list replaces a lower one, as do variables that give scalars from index 0")
    void replacesLists() {
        launch.yaml(SERVERS)
                .file("application-small.yml", "app.servers: [{host: c, port: 3}]")
                .variable("APP_ADMINS_0", "z");

        App app = bind("--spring.profiles.active=small");

        assertThat(app.servers()).containsExactly(new Server("c", 3));
        assertThat(app.admins()).containsExactly("z");
    }

    @Test
    @DisplayName("C6: a value may be YAML flow")
    void readsFlow() {
        App app = launch.yaml(SERVERS)
                .bind(
                        App.class,
                        "--app.layers=[1,2,3]",
                        "--app.optimizer={type: sgd, lr: 3e-06}",
                        "--app.servers=[{host: c, port: 3}]",
                        "--app.retry={maxAttempts: 1}");

        assertThat(app.layers()).containsExactly(1, 2, 3);
        assertThat(app.optimizer()).isEqualTo(new Sgd(3e-6, 0));
        assertThat(app.servers()).containsExactly(new Server("c", 3));
        assertThat(app.retry()).isEqualTo(new Retry(1, Duration.ofSeconds(10)));
    }

    @Test
    @DisplayName("C7, C9: every problem is reported with its origin")
    void reportsEverything() {
        launch.yaml("app:\n  epohcs: 3\n  proxy.host: p\n").variable("APP_RETRY_PAUSE", "soon");

        assertThat(launch.report("--app.optimizer.lr=-1", "--app.layers=1,x")).isEqualTo("""
                Invalid configuration under "app": 5 problems

                  app.epohcs = 3
                    unknown key; did you mean "epochs"?
                    from application.yml:2:11

                  app.proxy.port
                    is required

                  app.retry.pause = soon
                    must be a duration, such as 10s, 5m or PT1H
                    from environment variable APP_RETRY_PAUSE

                  app.optimizer.lr = -1
                    must be greater than 0
                    from command-line argument --app.optimizer.lr

                  app.layers[1]
                    must be a whole number
                    in app.layers = 1,x
                    from command-line argument --app.layers""");
    }

    @ParameterizedTest
    @DisplayName("C10: a YAML scalar reaches a string as it was typed")
    @ValueSource(strings = {"NO", "1.10", "01234", "1_000", "12:30", "0x1F", "1e3"})
    void keepsYamlText(String text) {
        App app = launch.yaml("app:\n  text: &a " + text + "\n  admins: [*a, " + text + "]\n  price: 1.10\n")
                .bind(App.class);

        assertThat(app.text()).isEqualTo(text);
        assertThat(app.admins()).containsExactly(text, text);
        assertThat(app.price()).isEqualTo("1.10");
        assertThat(launch.yaml("app.labels: {" + text + ": x}").bind(App.class).labels())
                .isEqualTo(Map.of("team", "ml", text, "x"));
    }

    @Test
    @DisplayName("C10: where the text is gone, the problem says to quote it")
    void asksForQuotes() {
        launch.yaml("app.text: 01234").setUp(context -> launch.yaml("app.text: 99"));

        assertThat(launch.report()).contains("app.text = 668\n    was read as a number or a boolean; put it in quotes");
    }

    @Test
    @DisplayName("C10: a number in a JSON document reaches a string as it was typed")
    void keepsJsonText() {
        launch.variable("SPRING_APPLICATION_JSON", "{\"app\": {\"text\": 1.10, \"admins\": [\"1.1\"]}}");

        assertThat(bind().text()).isEqualTo("1.10");
    }

    @Test
    @DisplayName("C11: a map's keys are kept whole")
    void keepsKeys() {
        launch.yaml("app.labels:\n  read:orders: a\n  logging.level: b\n  '[x/y]': c\n  404: d\n  camelCase: e\n")
                .variable("APP_LABELS_CAMELCASE", "f");

        assertThat(bind().labels())
                .isEqualTo(Map.of(
                        "team",
                        "ml",
                        "read:orders",
                        "a",
                        "logging.level",
                        "b",
                        "x/y",
                        "c",
                        "404",
                        "d",
                        "camelCase",
                        "f"));
    }

    @Test
    @DisplayName("C12: a placeholder without a value is a problem, unless it is escaped or overridden")
    void resolvesPlaceholders() {
        launch.yaml("app.text: ${DB_URL}");

        assertThat(launch.report())
                .contains(
                        "app.text = ${DB_URL}\n    the placeholder ${DB_URL} has no value\n    from application.yml:1:11");
        assertThat(bind("--app.text=\\${x}").text()).isEqualTo("${x}");
        assertThat(launch.variable("DB_URL", "${other:u}").bind(App.class).text())
                .isEqualTo("u");
    }

    @Test
    @DisplayName("C13: a record that is never mentioned is built from its defaults")
    void buildsDefaults() {
        assertThat(bind())
                .isEqualTo(new App(
                        new Adam(0.001, 0.9),
                        10,
                        List.of(),
                        List.of(),
                        List.of(),
                        Map.of("team", "ml"),
                        Map.of(),
                        new Retry(3, Duration.ofSeconds(10)),
                        null,
                        null,
                        null,
                        null,
                        false));
    }

    @Test
    @DisplayName("C14: a value may hold an equals sign")
    void keepsEquals() {
        assertThat(bind("--app.text=a=b").text()).isEqualTo("a=b");
    }

    @Test
    void letsAnEmptyValueOverrideLowerLayers() {
        launch.yaml(SERVERS + "  text: t\n  price: 1\n  retry.max-attempts: 9\n  proxy: {host: p, port: 1}\n");

        App app = bind(
                "--app.servers=",
                "--app.admins=",
                "--app.labels=",
                "--app.text=",
                "--app.price=",
                "--app.retry=",
                "--app.proxy=",
                "--app.dry-run");

        assertThat(app)
                .isEqualTo(new App(
                        new Adam(0.001, 0.9),
                        10,
                        List.of(),
                        List.of(),
                        List.of(),
                        Map.of(),
                        Map.of(),
                        new Retry(3, Duration.ofSeconds(10)),
                        null,
                        "",
                        null,
                        null,
                        true));
    }

    @Test
    void letsTheLaterOfRepeatedOptionsWin() {
        App app = bind("--app.epochs=1", "--app.epochs=2", "--app.layers=1", "--app.layers=2");

        assertThat(app.epochs()).isEqualTo(2);
        assertThat(app.layers()).containsExactly(1, 2);
    }

    @Test
    void makesListsOfIndexesUnderObject() {
        launch.yaml("app.extra: {list: [1, {a: b}], codes: {404: gone}}");

        assertThat(bind("--app.extra.list[0]=x").extra())
                .isEqualTo(Map.of("list", List.of("x", Map.of("a", "b")), "codes", Map.of("404", "gone")));
    }

    @Test
    void findsAMapsKeyInAVariable() {
        launch.yaml("app.peers.eu-west: {host: a, port: 1}")
                .variable("APP_PEERS_EU_WEST_PORT", "2")
                .variable("APP_PEERS_EUWEST_HOST", "b");

        assertThat(bind().peers()).isEqualTo(Map.of("eu-west", new Server("b", 2)));
    }

    @Test
    void readsASourceThatCannotListItsKeys() {
        Map<String, String> hidden =
                Map.of("app.retry.max-attempts", "7", "app.servers[0].host", "h", "app.servers[0].port", "1");
        launch.setUp(
                context -> context.getEnvironment().getPropertySources().addFirst(new PropertySource<>("lookup", "") {
                    @Override
                    public @Nullable Object getProperty(String name) {
                        return hidden.get(name);
                    }
                }));

        App app = bind();

        assertThat(app.retry().maxAttempts()).isEqualTo(7);
        assertThat(app.servers()).containsExactly(new Server("h", 1));
    }

    @Test
    void givesTheSameValueAsAMapADotlistArgumentsAndAFile() {
        Codec<App> codec = Codecs.builder()
                .convert(Duration.class, String.class, text -> Duration.ofSeconds(10), Duration::toString)
                .build()
                .of(App.class);
        App base = bind();
        Random random = new Random(4);
        for (int round = 0; round < 8; round++) {
            Map<String, Object> overlay = new LinkedHashMap<>();
            overlay.put(
                    "optimizer",
                    random.nextBoolean()
                            ? Map.of("beta1", random.nextDouble())
                            : Map.of("type", "sgd", "lr", 1 + random.nextInt(5)));
            overlay.put(
                    "layers", random.ints(1 + random.nextInt(3), 0, 99).boxed().toList());
            overlay.put(
                    "servers",
                    random.ints(1 + random.nextInt(3), 0, 99)
                            .mapToObj(port -> Map.of("host", "h" + port, "port", port))
                            .toList());
            overlay.put("labels", Map.of("k" + random.nextInt(9), "v"));
            overlay.put("retry", Map.of("maxAttempts", random.nextInt(9)));
            overlay.keySet().removeIf(key -> random.nextInt(4) == 0);
            App merged = codec.merge(base, overlay);
            List<String> dotlist = codec.diff(base, merged);

            assertThat(codec.override(base, dotlist)).isEqualTo(merged);
            assertThat(launch.yaml("")
                            .bind(
                                    App.class,
                                    dotlist.stream()
                                            .map(entry -> "--app." + entry)
                                            .toArray(String[]::new)))
                    .isEqualTo(merged);
            assertThat(launch.yaml(new Yaml().dump(Map.of("app", overlay))).bind(App.class))
                    .isEqualTo(merged);
        }
    }

    @Test
    @DisplayName("C10: a YAML scalar reaches a string as it was typed, also through a placeholder")
    void keepsYamlTextInPlaceholders() {
        App app = launch.yaml("""
                release: 1.10
                many: 1_000
                app: {text: 'image:${release}', admins: ['${many}'], epochs: '${many}', layers: '${many},2'}
                """).bind(App.class);

        assertThat(List.of(app.text(), app.admins(), app.epochs(), app.layers()))
                .containsExactly("image:1.10", List.of("1_000"), 1000, List.of(1000, 2));
    }

    @Test
    void resetsAnEmptiedVariantToTheMembersDefault() {
        assertThat(launch.yaml("app.optimizer: {}").bind(App.class).optimizer()).isEqualTo(new Adam(0.001, 0.9));
        assertThat(launch.yaml("app.optimizer: {type: sgd, lr: 1}")
                        .bind(App.class, "--app.optimizer=")
                        .optimizer())
                .isEqualTo(new Adam(0.001, 0.9));
    }
}
