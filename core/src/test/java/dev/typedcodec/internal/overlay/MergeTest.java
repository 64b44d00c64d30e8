package dev.typedcodec.internal.overlay;

import static dev.typedcodec.internal.overlay.Trainings.BASE;
import static dev.typedcodec.internal.overlay.Trainings.CODEC;
import static dev.typedcodec.internal.overlay.Trainings.problemsOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.annotation.Secret;
import dev.typedcodec.annotation.Untagged;
import dev.typedcodec.internal.overlay.Trainings.Adam;
import dev.typedcodec.internal.overlay.Trainings.Sgd;
import dev.typedcodec.type.Omittable;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class MergeTest {

    @Test
    void letsTheLaterMapWin() {
        assertThat(CODEC.merge(
                                BASE,
                                Map.of("optimizer", Map.of("lr", 1, "beta1", 0.5)),
                                Map.of("optimizer", Map.of("lr", 2)))
                        .optimizer())
                .isEqualTo(new Adam(2, 0.5));
        assertThat(CODEC.merge(
                                BASE,
                                Map.of("optimizer", Map.of("beta1", 0.5)),
                                Map.of("optimizer", Map.of("type", "sgd", "lr", 2)))
                        .optimizer())
                .isEqualTo(new Sgd(2, 0));
    }

    @Test
    void takesAFinishedValueWholeAndChecksIt() {
        assertThat(CODEC.merge(BASE, Map.of("optimizer", new Sgd(1, 2))).optimizer())
                .isEqualTo(new Sgd(1, 2));
        assertThat(problemsOf(() -> CODEC.merge(BASE, Map.of("optimizer", new Sgd(-1, 2)))))
                .containsExactly("/optimizer/lr too_small");
        assertThat(problemsOf(() -> CODEC.merge(BASE, Map.of("epochs", "3")))).containsExactly("/epochs type");
    }

    record Account(
            @JsonProperty(access = JsonProperty.Access.READ_ONLY)
            long id,

            @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) @Secret
            String password,

            @JsonIgnore Object lock,
            String name,
            @JsonAnySetter @JsonAnyGetter Map<String, Integer> others) {}

    @Test
    void carriesHiddenMembersOverButLetsNoOneSetThem() {
        Codec<Account> codec = Codecs.standard().of(Account.class);
        Account account = new Account(7, "pw", new Object(), "a", Map.of("x", 1, "y", 2));

        assertThat(codec.override(account, "name=b", "~x", "z=3"))
                .isEqualTo(new Account(7, "pw", account.lock(), "b", Map.of("y", 2, "z", 3)));
        assertThat(problemsOf(() -> codec.merge(account, Map.of("id", 8L)))).containsExactly("/id unknown_key");
        assertThat(problemsOf(() -> codec.override(account, "~id"))).containsExactly("/id unknown_key");
    }

    @Untagged
    sealed interface Figure {}

    record Point(int x, int y) implements Figure {}

    record Size(int x, int y) implements Figure {}

    record Point3(int x, int y, int z) implements Figure {}

    @Test
    void keepsAnUntaggedVariantUntilAKeyNeedsAnother() {
        Codec<Figure> codec = Codecs.standard().of(Figure.class);

        assertThat(codec.override(new Size(1, 2), "x=5")).isEqualTo(new Size(5, 2));
        assertThat(codec.override(new Point3(1, 2, 3), "x=5", "y=6")).isEqualTo(new Point3(5, 6, 3));
        assertThat(codec.override(new Point(1, 2), "z=3")).isEqualTo(new Point3(1, 2, 3));
    }

    enum Level {
        LOW,
        HIGH
    }

    record Loose(Map<Level, Integer> limits, Object extra, JsonNode tree) {}

    @Test
    void mergesTypedKeysAndUntypedValues() {
        Codec<Loose> codec = Codecs.standard().of(Loose.class);
        Loose base = codec.fromJson("{\"limits\": {\"LOW\": 1}, \"extra\": 0, \"tree\": {\"a\": [1, 2], \"b\": true}}");
        base = new Loose(base.limits(), Map.of("at", Instant.EPOCH, "list", List.of(1, 2)), base.tree());

        Loose merged = codec.override(base, "limits.low=2", "extra.list[1]=x", "extra.new[0].n=5", "tree.a[0]=9");

        assertThat(merged.limits()).isEqualTo(Map.of(Level.LOW, 2));
        assertThat(merged.extra())
                .isEqualTo(Map.of("at", Instant.EPOCH, "list", List.of(1, "x"), "new", List.of(Map.of("n", 5))));
        assertThat(merged.tree()).hasToString("{\"a\":[9,2],\"b\":true}");
    }

    @Test
    void takesAnOmittableAsItsValueOrAsNoKey() {
        Map<String, ?> edit = Map.of(
                "note",
                Omittable.of("n"),
                "epochs",
                Omittable.omitted(),
                "filter",
                Omittable.<@Nullable String>of(null),
                "optimizer",
                Omittable.of(Map.of("lr", Omittable.of(2))));
        Trainings.Training base = CODEC.override(BASE, "epochs=3", "filter=f");
        Trainings.Training edited = CODEC.override(base, "note=n", "filter=null", "optimizer.lr=2");

        assertThat(CODEC.merge(base, edit)).isEqualTo(edited);
        assertThat(CODEC.patch(edit).applyTo(base)).isEqualTo(edited);
        assertThat(CODEC.merge(edited, Map.of("note", Omittable.omitted()))).isEqualTo(edited);
        assertThat(CODEC.fromMap(Map.of("note", Omittable.of("n"), "epochs", Omittable.omitted())))
                .isEqualTo(CODEC.override(BASE, "note=n"));
        assertThat(problemsOf(() -> CODEC.merge(base, Map.of("layers", List.of(Omittable.omitted())))))
                .containsExactly("/layers/0 missing");
    }

    @Test
    void takesNoIndexForPartOfAKeyAndNamesAGapAsItWasTyped() {
        assertThat(problemsOf(() -> CODEC.override(BASE, "labels.a[0]=x", "labels.b[]=x", "layers[2000000000]=1")))
                .containsExactly("/labels/a type", "/labels/b type", "/layers/2000000000 limit");
    }
}
