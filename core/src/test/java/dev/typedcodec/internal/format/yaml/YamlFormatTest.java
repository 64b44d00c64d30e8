package dev.typedcodec.internal.format.yaml;

import static dev.typedcodec.internal.format.Refusals.placesOf;
import static dev.typedcodec.internal.format.Refusals.problemsOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.Format;
import dev.typedcodec.internal.format.HostileText;
import dev.typedcodec.suite.Answers;
import dev.typedcodec.type.TypeRef;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

class YamlFormatTest {

    private static final Codecs CODECS = Codecs.standard();
    private static final Codec<Object> ANY = CODECS.of(Object.class);
    private static final Codec<Server> SERVER = CODECS.of(Server.class);
    private static final Codec<Map<String, String>> TEXTS = CODECS.of(new TypeRef<>() {});

    record Server(String host, int port) {}

    record Numbers(int mode, int mask, double high, double low, BigDecimal price, int quoted) {}

    record Cluster(
            String name,
            List<Server> servers,
            List<List<Integer>> grid,
            Map<String, String> labels,
            @Nullable String note) {}

    @Test
    void theDeclaredTypeDecidesWhatAScalarIs() {
        assertThat(TEXTS.read(Format.YAML, "a: NO\nb: 1.10\nc: 0755\nd: .inf\ne: 2026-03-01\nf: 'null'"))
                .isEqualTo(Map.of("a", "NO", "b", "1.10", "c", "0755", "d", ".inf", "e", "2026-03-01", "f", "null"));
        assertThat(CODECS.of(Numbers.class)
                        .read(
                                Format.YAML,
                                "{mode: 0o17, mask: 0xFF, high: .inf, low: -.INF, price: 1.10, quoted: '5'}"))
                .isEqualTo(new Numbers(
                        15, 255, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, new BigDecimal("1.10"), 5));
    }

    @Test
    void theCoreSchemaDecidesWhereNoTypeIsDeclared() {
        assertThat(ANY.toJson(ANY.read(Format.YAML, "[NO, True, ~, 010, +1, .5, 0x1F, 1_000, '7', !!str 7, 12:30]")))
                .isEqualTo("[\"NO\",true,null,10,1,0.5,31,\"1_000\",\"7\",\"7\",\"12:30\"]");
    }

    @Test
    void ownKeysBeatMergedOnesAndEarlierMergesBeatLaterOnes() {
        String yaml = """
                a: &a {host: a, port: 1}
                b: &b {host: b, port: 2}
                same: *a
                own: {port: 3, <<: *a}
                both: {<<: [*b, *a]}
                """;
        assertThat(CODECS.of(new TypeRef<Map<String, Server>>() {})
                        .read(Format.YAML, yaml)
                        .values())
                .containsExactly(
                        new Server("a", 1),
                        new Server("b", 2),
                        new Server("a", 1),
                        new Server("a", 3),
                        new Server("b", 2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void readsFilesAsEditorsSaveThem(String charset) {
        byte[] file = "\ufeff---\r\n# comment\r\nhost: >-\r\n  é\r\n  😀\r\nport: 1\r\n---\r\n"
                .getBytes(Charset.forName(charset));
        assertThat(SERVER.read(Format.YAML, file)).isEqualTo(new Server("é 😀", 1));
    }

    @Test
    void problemsCarryFileLineAndColumn(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("server.yml"), "host: a\nport:  x\nhost: b\n");
        assertThat(problemsOf(() -> SERVER.read(Format.YAML, file)))
                .map(problem -> problem.pointer() + " " + problem.code() + " " + problem.origin())
                .containsExactly("/port type " + file + ":2:8", "/host duplicate_key " + file + ":3:7");
    }

    static Stream<Arguments> malformed() {
        return Stream.of(
                Arguments.of("a:\n\tb: hunter2", "line 2, column 1: a tab cannot indent or separate; use spaces"),
                Arguments.of(
                        "```yaml\na: hunter2\n```",
                        "line 1, column 1: a Markdown fence is no YAML; remove the lines with ```"),
                Arguments.of(
                        "a: hunter2\n```\n",
                        "line 2, column 1: a Markdown fence is no YAML; remove the lines with ```"),
                Arguments.of(
                        "a:\u00a0hunter2\nb: 1",
                        "line 1, column 3: a no-break space follows the colon; use an ordinary space"),
                Arguments.of(
                        "a: 1\nb:\u00a0hunter2\nc: 1",
                        "line 2, column 3: a no-break space follows the colon; use an ordinary space"),
                Arguments.of(
                        "a: 1\nb:\u00a0hunter2\n",
                        "line 2, column 3: a no-break space follows the colon; use an ordinary space"),
                Arguments.of("a: \"hunter2", "line 1, column 4: the quote is never closed"),
                Arguments.of(
                        "a: \"\\hunter2\"",
                        "line 1, column 6: unknown escape; double the backslash, or use single quotes"),
                Arguments.of(
                        "a: hunter2: x",
                        "line 1, column 11: unexpected colon; check the indentation, or quote the value"),
                Arguments.of("a: @hunter2", "line 1, column 4: a value that starts with this character needs quotes"),
                Arguments.of(
                        "a: *hunter2",
                        "line 1, column 4: the alias has no anchor before it; a value that starts with * needs quotes"),
                Arguments.of("a: 1\nhunter2\nb: 2", "line 2, column 1: a key needs a colon and a space after it"),
                Arguments.of("{a:1}", "line 1, column 2: a key needs a colon and a space after it"),
                Arguments.of("[1, 2", "line 1, column 6: expected a comma or ]"),
                Arguments.of("{} hunter2", "line 1, column 4: there is text after the end of the value"),
                Arguments.of(
                        "a: 1\n---\na: 2", "line 2, column 1: there is a second document, and only one can be read"),
                Arguments.of("? [a]\n: 1", "line 1, column 3: a key must be plain or quoted text"),
                Arguments.of("<<: 1", "line 1, column 1: the merge key << takes an object, or a list of objects"),
                Arguments.of("a: 1\nb: \0", "line 2, column 4: a control character must be an escape in double quotes"),
                Arguments.of("", "line 1, column 1: the document is empty"));
    }

    @ParameterizedTest
    @MethodSource("malformed")
    void namesTheCauseOfASyntaxProblemWithoutQuotingTheInput(String yaml, String cause) {
        assertThat(problemsOf(() -> ANY.read(Format.YAML, yaml)))
                .map(problem -> problem.code() + " " + problem.message())
                .containsExactly("syntax invalid YAML at " + cause);
    }

    @Test
    void aTagBuildsNothing() {
        assertThat(placesOf(() -> ANY.read(Format.YAML, "a: !!java.io.File [x]\nb: !include c.yml")))
                .containsExactly("/a type", "/b type");
    }

    static Stream<String> pastALimit() {
        String laughs = IntStream.range(0, 30)
                .mapToObj(i -> "k%d: &k%d [*k%d, *k%d, *k%d]\n".formatted(i + 1, i + 1, i, i, i))
                .collect(Collectors.joining("", "k0: &k0 ha\n", ""));
        String deep = "[".repeat(300) + "%s" + "]".repeat(300);
        return Stream.of(
                "ignored: " + "[".repeat(100_000),
                "ignored:\n" + "- ".repeat(100_000),
                "ignored: &self [*self]",
                "a: &a " + deep.formatted("1") + "\nb: " + deep.formatted("*a"),
                laughs);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("pastALimit")
    void limitsHoldEvenInIgnoredKeys(String yaml) {
        assertThat(placesOf(() -> SERVER.read(Format.YAML, yaml))).containsExactly("limit");
    }

    @Test
    void refusesANumberOfAMillionDigits() {
        String digits = "1".repeat(1_000_000);
        assertThat(placesOf(() -> SERVER.read(Format.YAML, "host: a\nport: " + digits)))
                .containsExactly("/port limit");
        assertThat(placesOf(() -> ANY.read(Format.YAML, "0x" + digits))).containsExactly("limit");
    }

    @Test
    void noLimitOfSnakeYamlLiesBelowOurs() {
        String host = "h".repeat(4_000_000);
        String yaml = "host: " + host + "\nport: &p 1\nmany: [" + "*p, ".repeat(1000) + "]\ndeep: " + "[".repeat(499)
                + "]".repeat(499);
        assertThat(SERVER.read(Format.YAML, yaml)).isEqualTo(new Server(host, 1));
    }

    @Test
    void writesBlockStyle() {
        Cluster cluster = new Cluster(
                "NO",
                List.of(new Server("a", 1), new Server("1.10", 2)),
                List.of(List.of(1, 2), List.of()),
                Map.of(),
                null);
        assertThat(CODECS.of(Cluster.class).write(Format.YAML, cluster))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo("""
                name: "NO"
                servers:
                  - host: a
                    port: 1
                  - host: "1.10"
                    port: 2
                grid:
                  - - 1
                    - 2
                  - []
                labels: {}
                note: null
                """);
    }

    @Test
    void longKeysAndHalfCharactersReadBack() {
        Map<String, String> map = Map.of("k".repeat(1023), "a", "k".repeat(1024), "\ud800", "\n".repeat(600), "b");
        assertThat(TEXTS.read(Format.YAML, TEXTS.write(Format.YAML, map))).isEqualTo(map);
    }

    @Test
    void hostileTextReadsBackHereAndInAReaderOfYaml11() {
        Codec<HostileText.Sample> samples = CODECS.of(HostileText.Sample.class);
        HostileText hostile = new HostileText(1, true);
        for (int i = 0; i < 300; i++) {
            HostileText.Sample sample = hostile.sample();
            String yaml = new String(samples.write(Format.YAML, sample), StandardCharsets.UTF_8);
            assertThat(samples.read(Format.YAML, yaml)).isEqualTo(sample);
            assertThat(ANY.read(Format.YAML, yaml)).isEqualTo(samples.toMap(sample));
            assertThat(new Yaml().<Object>load(yaml)).isEqualTo(samples.toMap(sample));
        }
    }

    @ParameterizedTest
    @ValueSource(chars = {0xA0, 0x3000, 0x200B, 0xFEFF})
    void refusesAKeyThatOnlyLooksIndented(char invisible) {
        Map<String, String> quoted = Map.of(invisible + "b", "c");

        assertThat(Answers.messagesOf(() -> TEXTS.read(Format.YAML, "a: x\n" + invisible + "b: c")))
                .containsExactly(": invalid YAML at line 2, column 1: a key starts with an invisible character,"
                        + " such as a no-break space; remove it, or quote the key");
        assertThat(TEXTS.read(Format.YAML, TEXTS.write(Format.YAML, quoted))).isEqualTo(quoted);
    }
}
