package dev.typedcodec.internal.overlay;

import static dev.typedcodec.internal.overlay.Trainings.BASE;
import static dev.typedcodec.internal.overlay.Trainings.CODEC;
import static dev.typedcodec.internal.overlay.Trainings.problemsOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.annotation.NotCompared;
import dev.typedcodec.annotation.Secret;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class DiffTest {

    @Test
    void namesOnlyWhatChanged() {
        List<String> changes = List.of(
                "optimizer.type=sgd",
                "optimizer.lr=0.1",
                "optimizer.momentum=0.0",
                "layers=[1, 2]",
                "servers[0].port=9",
                "~servers[1]",
                "~labels.team",
                "labels[a.b]=\"null\"",
                "note=null");

        assertThat(CODEC.diff(BASE, CODEC.override(BASE, changes))).isEqualTo(changes);
        assertThat(CODEC.diff(BASE, CODEC.fromJson("{}"))).isEmpty();
    }

    record Login(String user, @Secret String password) {}

    record Vault(
            @Nullable Login login,
            List<@Secret String> keys,
            Optional<@Secret String> pin,
            Object extra,
            @NotCompared int reads) {}

    @Test
    void masksSecretsAndRefusesThemOnReplay() {
        Codec<Vault> codec = Codecs.standard().of(Vault.class);
        Vault before = new Vault(null, List.of(), Optional.empty(), 1, 0);
        Vault after =
                new Vault(new Login("ada", "s1"), List.of("s2"), Optional.of("s3"), List.of(new Login("b", "s4")), 5);

        List<String> diff = codec.diff(before, after);

        assertThat(diff)
                .containsExactly(
                        "login.user=ada", "login.password=******", "keys=******", "pin=******", "extra=******");
        assertThat(problemsOf(() -> codec.override(before, diff)))
                .containsExactly("/login/password invalid", "/keys invalid", "/pin invalid", "/extra invalid");
    }

    record Link(List<Link> next) {}

    @Test
    void refusesAValueThatHoldsItself() {
        Link link = new Link(new ArrayList<>());
        link.next().add(link);

        assertThat(problemsOf(() -> Codecs.standard().of(Link.class).diff(new Link(List.of()), link)))
                .containsExactly(" limit");
    }

    record Guest(String name, @Secret @Nullable String pin, List<@Secret String> keys) {}

    record Party(List<Guest> guests) {}

    @Test
    void replaysANewRecordThatLacksItsSecrets() {
        Codec<Party> codec = Codecs.standard().of(Party.class);
        Party before = new Party(List.of());
        Party after = new Party(List.of(new Guest("ada", null, List.of())));

        assertThat(codec.override(before, codec.diff(before, after))).isEqualTo(after);
    }
}
