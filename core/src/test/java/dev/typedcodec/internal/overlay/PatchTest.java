package dev.typedcodec.internal.overlay;

import static dev.typedcodec.internal.overlay.Trainings.BASE;
import static dev.typedcodec.internal.overlay.Trainings.CODEC;
import static dev.typedcodec.internal.overlay.Trainings.problemsOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.Format;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.internal.overlay.Trainings.Sgd;
import dev.typedcodec.internal.overlay.Trainings.Training;
import dev.typedcodec.type.Patch;
import dev.typedcodec.type.TypeRef;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

class PatchTest {

    private static final Codec<Patch<Training>> PATCHES = Codecs.standard().of(new TypeRef<Patch<Training>>() {});

    private static Patch<Training> patch(String json) {
        return PATCHES.fromJson(json.replace('\'', '"'));
    }

    @ParameterizedTest
    @DisplayName("RFC 7396, appendix A")
    @CsvSource(delimiter = '|', textBlock = """
            {"a":"b"}         | {"a":"c"}                | {"a":"c"}
            {"a":"b"}         | {"b":"c"}                | {"a":"b","b":"c"}
            {"a":"b"}         | {"a":null}               | {}
            {"a":"b","b":"c"} | {"a":null}               | {"b":"c"}
            {"a":["b"]}       | {"a":"c"}                | {"a":"c"}
            {"a":"c"}         | {"a":["b"]}              | {"a":["b"]}
            {"a":{"b":"c"}}   | {"a":{"b":"d","c":null}} | {"a":{"b":"d"}}
            {"a":[{"b":"c"}]} | {"a":[1]}                | {"a":[1]}
            ["a","b"]         | ["c","d"]                | ["c","d"]
            {"a":"b"}         | ["c"]                    | ["c"]
            {"a":"foo"}       | null                     | null
            {"a":"foo"}       | "bar"                    | "bar"
            {"e":null}        | {"a":1}                  | {"e":null,"a":1}
            [1,2]             | {"a":"b","c":null}       | {"a":"b"}
            {}                | {"a":{"bb":{"ccc":null}}}| {"a":{"bb":{}}}
            {}                | {"a":[{"b":null}]}       | {"a":[{"b":null}]}
            """)
    void givesTheResultsOfTheRfc(String original, String patch, String result) {
        Codec<Object> plain = Codecs.standard().of(Object.class);
        Codec<JsonNode> tree = Codecs.standard().of(JsonNode.class);

        assertThat(plain.toJson(Codecs.standard()
                        .of(new TypeRef<Patch<Object>>() {})
                        .fromJson(patch)
                        .applyTo(plain.fromJson(original))))
                .isEqualTo(result);
        assertThat(tree.toJson(Codecs.standard()
                        .of(new TypeRef<Patch<JsonNode>>() {})
                        .fromJson(patch)
                        .applyTo(tree.fromJson(original))))
                .isEqualTo(result);
    }

    @Test
    void takesNullAsRemoval() {
        Training full = CODEC.override(BASE, "epochs=3", "filter=f", "note=n", "labels.a=b");

        assertThat(patch("{'epochs': null, 'filter': null, 'note': null, 'labels': {'a': null}}")
                        .applyTo(full))
                .isEqualTo(BASE);
    }

    @Test
    void acceptsTheRemovalOfTheOldVariantsKeys() {
        assertThat(patch("{'optimizer': {'type': 'sgd', 'beta1': null, 'lr': 1}}")
                        .applyTo(BASE)
                        .optimizer())
                .isEqualTo(new Sgd(1, 0));
    }

    @Test
    void reportsEveryProblemWhenApplied() {
        Training sgd = CODEC.override(BASE, "optimizer={type: sgd, lr: 1}");
        Patch<Training> bad =
                patch("{'optimizer': {'lr': null}, 'epochs': 0, 'typo': null, 'verbose': true, 'verbose': true}");

        assertThatThrownBy(() -> bad.applyTo(sgd)).isInstanceOf(PatchException.class);
        assertThat(problemsOf(() -> bad.applyTo(sgd)))
                .containsExactly(
                        "/optimizer/lr missing", "/epochs too_small", "/typo unknown_key", "/verbose duplicate_key");
        assertThat(problemsOf(() -> patch("[]").applyTo(BASE))).containsExactly(" type");
        assertThat(problemsOf(() -> patch("null"))).containsExactly(" null");
    }

    record Chain(@Nullable Chain next, @Default("0") int value) {}

    @Test
    void reachesAsDeepAsTheLimitAllows() {
        Codec<Chain> chains = Codecs.standard().of(Chain.class);
        String deep = "{\"next\":".repeat(499) + "{\"value\":1}" + "}".repeat(499);

        Chain patched = Codecs.standard()
                .of(new TypeRef<Patch<Chain>>() {})
                .fromJson(deep)
                .applyTo(new Chain(null, 0));

        assertThat(chains.toJson(patched)).isEqualTo(chains.toJson(chains.fromJson(deep)));
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void travelsInEveryFormat(Format format) {
        Patch<Training> patch =
                PATCHES.read(Format.YAML, "{filter: 1.10, optimizer: {lr: 2}, layers: [7], labels: {team: null}}");

        assertThat(PATCHES.read(format, PATCHES.write(format, patch)).applyTo(BASE))
                .isEqualTo(CODEC.override(BASE, "filter=1.10", "optimizer.lr=2", "layers=[7]", "~labels.team"));
    }

    @Test
    void isWrittenWithNoTypeGivenAndPrintsNoValues() {
        Patch<Training> patch = CODEC.patch(Map.of("filter", "hunter2"));

        assertThat(Codecs.standard().toJson(patch)).isEqualTo("{\"filter\":\"hunter2\"}");
        assertThat(patch).hasToString("Patch<Training>[\"filter\"]");
    }
}
