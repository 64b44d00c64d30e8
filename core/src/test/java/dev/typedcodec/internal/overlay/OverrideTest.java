package dev.typedcodec.internal.overlay;

import static dev.typedcodec.internal.overlay.Trainings.BASE;
import static dev.typedcodec.internal.overlay.Trainings.CODEC;
import static dev.typedcodec.internal.overlay.Trainings.RETRY;
import static dev.typedcodec.internal.overlay.Trainings.problemsOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonAlias;
import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.internal.overlay.Trainings.Adam;
import dev.typedcodec.internal.overlay.Trainings.Retry;
import dev.typedcodec.internal.overlay.Trainings.Server;
import dev.typedcodec.internal.overlay.Trainings.Sgd;
import dev.typedcodec.internal.overlay.Trainings.Training;
import dev.typedcodec.option.Naming;
import dev.typedcodec.type.Omittable;
import java.util.Map;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverrideTest {

    private static Training with(String... entries) {
        return CODEC.override(BASE, entries);
    }

    @Test
    void changesOneKeyAndCarriesTheRestOver() {
        Training changed = with("optimizer.lr=3e-4");

        assertThat(changed.optimizer()).isEqualTo(new Adam(3e-4, 0.9));
        assertThat(changed.servers()).isSameAs(BASE.servers());
    }

    @Test
    @DisplayName("C1, C2: a new tag drops the old variant's keys, and may come after its own")
    void switchesTheVariant() {
        assertThat(with("--optimizer.lr=0.1", "--optimizer.type=sgd").optimizer())
                .isEqualTo(new Sgd(0.1, 0));
        assertThat(problemsOf(() -> with("optimizer.type=sgd"))).containsExactly("/optimizer/lr missing");
        assertThat(problemsOf(() -> with("optimizer.type=sdg"))).containsExactly("/optimizer/type unknown_variant");
        assertThat(CODEC.override(with("optimizer.lr=2"), "optimizer.type=ADAM").optimizer())
                .isEqualTo(new Adam(2, 0.9));
    }

    @Test
    @DisplayName("C3: an index changes one element")
    void changesOneElement() {
        assertThat(with("servers[0].port=9").servers())
                .containsExactly(new Server("a", 9, RETRY), new Server("b", 2, RETRY));
    }

    @Test
    @DisplayName("C4: the next free index appends, and a gap is a problem")
    void appends() {
        assertThat(with("servers[2].host=c", "servers[2].port=3", "servers[2].retry.attempts=5")
                        .servers())
                .endsWith(new Server("c", 3, new Retry(5, RETRY.pause())))
                .hasSize(3);
        assertThat(with("layers[3]=4", "layers[2]=8", "layers[]=2").layers()).containsExactly(64, 32, 8, 4, 2);
        assertThat(problemsOf(() -> with("servers[0].port=0", "servers[5].port=3", "layers[99999999999]=1")))
                .containsExactly("/servers/0/port too_small", "/servers/5 limit", "/layers/99999999999 limit");
    }

    @Test
    @DisplayName("C5, C6: lists and records are YAML flow, and a whole list replaces")
    void readsFlow() {
        Training changed = with("layers=[1]", "optimizer={type: sgd, lr: 3e-06}");

        assertThat(changed.layers()).containsExactly(1);
        assertThat(changed.optimizer()).isEqualTo(new Sgd(3e-6, 0));
    }

    @Test
    @DisplayName("C7, C9: all problems come at once")
    void reportsEverything() {
        assertThatThrownBy(() -> with("epohcs=3", "optimizer.lr=-1", "hunter2", "--filter", "epochs.x=1"))
                .hasMessage("""
                        5 problems:
                          must be path=value, --flag or ~path (argument 3)
                          /epohcs: unknown key; did you mean "epochs"? (argument 1)
                          /optimizer/lr: must be greater than 0 (argument 2)
                          /filter: needs a value after "="; only a boolean can stand alone (argument 4)
                          /epochs/x: unknown key (argument 5)""");
    }

    @ParameterizedTest
    @DisplayName("C10, C14: a scalar is taken as typed")
    @ValueSource(strings = {"a=b", "NO", "1.10", "01234", "#fff", "*/5 * * * * *", "[a-z]+", "", "!!java.io.File x"})
    void keepsText(String text) {
        assertThat(with("filter=" + text).filter()).isEqualTo(text);
    }

    @Test
    @DisplayName("C11: a map's keys are kept whole")
    void keepsKeys() {
        assertThat(with(
                                "labels.read:orders=1",
                                "labels.logging.level=2",
                                "labels[a=b]=3",
                                "labels[\"x]\"]=4",
                                "~labels.team")
                        .labels())
                .isEqualTo(Map.of("read:orders", "1", "logging.level", "2", "a=b", "3", "x]", "4"));
    }

    @Test
    void tellsNullFromRemovedFromQuoted() {
        Training noted = with("note=null", "filter='null'", "epochs=3", "--verbose");

        assertThat(noted.note()).isEqualTo(Omittable.of(null));
        assertThat(noted.filter()).isEqualTo("null");
        assertThat(noted.verbose()).isTrue();
        assertThat(CODEC.override(noted, "~note", "~filter", "~epochs", "verbose=no"))
                .isEqualTo(BASE);
    }

    @Test
    void letsTheLaterEntryWin() {
        assertThat(with("epochs=many", "epochs=2").epochs()).isEqualTo(2);
        assertThat(with("layers[0]=5", "layers=[1, 2]", "layers[1]=3").layers()).containsExactly(1, 3);
        assertThat(with("labels=", "labels.a=b").labels()).isEqualTo(Map.of("a", "b"));
        assertThat(with("~layers[0]", "layers[1]=7").layers()).containsExactly(7);
    }

    @Test
    void doesNotLetALaterEntryHideAMalformedOne() {
        assertThat(problemsOf(() -> with("optimizer={lr: 1", "optimizer.beta1=0.5", "layers=[1", "layers[0]=2")))
                .containsExactly("/optimizer syntax", "/layers syntax");
    }

    @Test
    void refusesAPathThatIsTooDeep() {
        Codec<Object> anything = Codecs.standard().of(Object.class);

        assertThat(problemsOf(() -> anything.override(Map.of(), "a" + ".a".repeat(100_000) + "=1")))
                .containsExactly(" limit");
    }

    record Paging(int pageSize, @JsonAlias("desc") boolean descending) {}

    @Test
    void knowsAliasesAndNamesWithDots() {
        Codec<Paging> codec =
                Codecs.builder().naming(Naming.LOWER_DOT_CASE).build().of(Paging.class);

        assertThat(codec.override(new Paging(1, false), "page.size=5", "--desc"))
                .isEqualTo(new Paging(5, true));
    }

    @Test
    void resetsAnEmptiedVariantToTheMembersDefault() {
        Training sgd = with("optimizer={type: sgd, lr: 1}");

        assertThat(CODEC.override(sgd, "optimizer=")).isEqualTo(BASE);
        assertThat(CODEC.override(sgd, "optimizer=", "optimizer.lr=2").optimizer())
                .isEqualTo(new Adam(2, 0.9));
    }
}
