package dev.typedcodec.spring.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.Secret;
import dev.typedcodec.spring.TypedProperties;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.PropertySource;

/** A file as people really save it gives the same record as a clean one, or a report that says why not. */
class SavedFilesTest {

    private static final String PROPERTIES = "application.properties";

    record Server(String host, int port) {}

    @TypedProperties("app")
    record App(
            @Default("") String text,
            Map<String, String> labels,
            Map<String, Server> peers,
            @Secret @Nullable String password) {}

    @EnableConfigurationProperties(App.class)
    static class Application {}

    @EnableConfigurationProperties(App.class)
    @PropertySource(
            name = "extra",
            value = {"${folder}one.properties", "${folder}two.properties"})
    static class WithPropertySource {}

    private Path folder;
    private Launch launch;

    @BeforeEach
    void prepare(@TempDir Path temporary) {
        folder = temporary;
        launch = new Launch(folder, Application.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\uFEFF", "\uFEFF  ", "\uFEFF# Größe\r\n", "\uFEFF\r\n", "\uFEFF# A comment\n\n#---\n"})
    void readsPropertiesInUtf8(String start) {
        launch.file(
                PROPERTIES, start + "city=Zürich\r\napp.text=${city} caf\\u00e9 \\\r\n  😀\r\napp.labels.größe=東京\r\n");

        try (ConfigurableApplicationContext context = launch.start()) {
            assertThat(context.getBean(App.class))
                    .isEqualTo(new App("Zürich café 😀", Map.of("größe", "東京"), Map.of(), null));
            assertThat(context.getEnvironment().getProperty(misread("app.labels.größe")))
                    .as("what other beans get")
                    .isEqualTo(misread("東京"));
        }
    }

    @Test
    void keepsTheDocumentsOfAFileApartAndKnowsTheirLines() {
        launch.file(PROPERTIES, """
        app.text=ä
        #---
        spring.config.activate.on-profile=one
        app.text=ö
        #---
        spring.config.activate.on-profile=two
        app.peers.é.host=h
        app.peers.é.port=ü
        """);

        assertThat(launch.bind(App.class).text()).isEqualTo("ä");
        assertThat(launch.bind(App.class, "--spring.profiles.active=one").text())
                .isEqualTo("ö");
        assertThat(launch.report("--spring.profiles.active=two")).isEqualTo("""
        Invalid configuration under "app": 1 problem

          app.peers.é.port = ü
            must be a whole number
            from application.properties:8:18""");
    }

    @Test
    void leavesLatin1AndEscapesAsTheyAre() {
        assertThat(launch.file(PROPERTIES, "app.text=Zürich Ã©".getBytes(ISO_8859_1))
                        .bind(App.class)
                        .text())
                .isEqualTo("Zürich Ã©");
        assertThat(launch.file(PROPERTIES, "app.text=\\u00c3\\u00a9")
                        .bind(App.class)
                        .text())
                .isEqualTo("Ã©");
    }

    @Test
    void followsADeclaredEncoding() {
        launch.file("more.properties", "\uFEFFapp.text=é").file("old.properties", "app.labels.a=é");
        String imports = "--spring.config.import=" + folder.toUri() + "more.properties[encoding=utf-8],"
                + folder.toUri() + "old.properties[encoding=iso-8859-1]";

        assertThat(launch.bind(App.class, imports)).isEqualTo(new App("é", Map.of("a", "Ã©"), Map.of(), null));
    }

    @Test
    void readsTheFilesOfAPropertySourceAnnotation() {
        App app = new Launch(folder, WithPropertySource.class)
                .file("one.properties", "\uFEFFapp.text=é")
                .file("two.properties", "app.labels.a=é".getBytes(ISO_8859_1))
                .bind(App.class, "--folder=" + folder.toUri());

        assertThat(app).isEqualTo(new App("é", Map.of("a", "é"), Map.of(), null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE"})
    void refusesPropertiesInUtf16IfTheyAreMeantForTheRecord(Charset charset) {
        assertThat(launch.file(PROPERTIES, "a=b\r\napp.text=a\r\n".getBytes(charset))
                        .report())
                .isEqualTo("""
        Invalid configuration under "app": 1 problem

          app
            application.properties is saved as UTF-16, which Spring cannot read; save it as UTF-8""");
        assertThat(launch.file(PROPERTIES, "a=b\r\n".getBytes(charset))
                        .bind(App.class)
                        .text())
                .isEmpty();
    }

    @Test
    void dropsTheMarkOfAFileInAConfigTree() {
        launch.file("tree/app.text", "\uFEFFé\r\n")
                .file("tree/app.peers.a.port", "\uFEFF1")
                .file("tree/raw", "\uFEFFh");

        assertThat(launch.bind(
                        App.class,
                        "--spring.config.import=configtree:" + folder + "/tree/",
                        "--app.peers.a.host=${raw}"))
                .isEqualTo(new App("é", Map.of(), Map.of("a", new Server("h", 1)), null));
    }

    @Test
    void refusesAFileThatBeliesItsMark() {
        launch.file(PROPERTIES, (misread("\uFEFF") + "app.text=é").getBytes(ISO_8859_1));

        assertThat(launch.report())
                .endsWith("starts with the mark of UTF-8, but has bytes that are not UTF-8; save it as UTF-8");
    }

    @Test
    void knowsASecretAsTheEnvironmentHoldsItToo() {
        launch.file(PROPERTIES, "raw=pässword\napp.password=${raw}");

        try (ConfigurableApplicationContext context = launch.start()) {
            SecretSettings secrets = new SecretSettings(
                    context.getBean(TypedPropertiesBinder.class).records());

            assertThat(secrets.hideIn(context.getEnvironment().getRequiredProperty("raw")))
                    .isEqualTo("******");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsYamlWithAMarkAnchorsAndMergeKeys(Charset charset) {
        String yaml = """
        version: &version 1.10
        app:
          standard: &standard {host: 010, port: 1}
          text: *version
          labels: {é: 😀, NO: *version, 007: *version}
          peers:
            NO:
              <<: *standard
              port: 2
            010: *standard
        """;
        launch.file("application.yml", ("\uFEFF" + yaml.replace("\n", "\r\n")).getBytes(charset));

        assertThat(launch.bind(App.class))
                .isEqualTo(new App(
                        "1.10",
                        Map.of("é", "😀", "NO", "1.10", "007", "1.10"),
                        Map.of("NO", new Server("010", 2), "010", new Server("010", 1)),
                        null));
    }

    @Test
    void reportsATypoUnderAnAnchorWhereItIsUsedAndAnAnchorThatIsNot() {
        launch.yaml("""
        app:
          idle: &idle 1
          standard: &standard {host: h, port: 1, prot: 2}
          peers: {a: *standard}
        """);

        assertThat(launch.report()).isEqualTo("""
        Invalid configuration under "app": 2 problems

          app.idle = ******
            unknown key
            from application.yml:2:9

          app.peers.a.prot = 2
            unknown key; did you mean "port"?
            from application.yml:3:48""");
    }

    private static String misread(String text) {
        return new String(text.getBytes(UTF_8), ISO_8859_1);
    }
}
