package dev.typedcodec.internal.overlay;

import static dev.typedcodec.internal.overlay.Trainings.problemsOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.annotation.Secret;
import dev.typedcodec.type.TypeRef;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SecretKeysTest {

    record Login(String user, @Secret String password, Map<String, @Secret String> scopes) {}

    record Grants(String name, @JsonAnySetter @JsonAnyGetter Map<@Secret String, Object> byToken) {}

    private final Codec<Login> logins = Codecs.standard().of(Login.class);
    private final Codec<Grants> grants = Codecs.standard().of(Grants.class);

    @Test
    void aSecretThatLacksItsEqualsSignIsNotShownAsAKey() {
        Login login = new Login("u", "p", Map.of());

        assertThat(problemsOf(() -> logins.override(login, "--password:hunter2.x", "password hunter2==", "--user:ada")))
                .containsExactly(
                        "/password:****** unknown_key", "/password ****** unknown_key", "/user:ada unknown_key");
        assertThat(logins.override(login, "scopes.read:orders=t").scopes()).isEqualTo(Map.of("read:orders", "t"));
    }

    @Test
    void aDiffNamesNoSecretKey() {
        Grants before = new Grants("a", Map.of("hunter1", 1));

        assertThat(grants.diff(before, new Grants("b", Map.of("hunter2", 1))))
                .containsExactly("name=b", "******=******");
        assertThat(grants.diff(before, new Grants("b", Map.of("hunter1", 1)))).containsExactly("name=b");
    }

    @Test
    void aPatchNamesNoSecretKey() {
        Codec<Map<String, String>> tokens = Codecs.standard().of(new TypeRef<Map<@Secret String, String>>() {});

        assertThat(tokens.patch(Map.of("hunter2", "x"))).hasToString("Patch<Map<String, String>>[]");
        assertThat(grants.patch(Map.of("hunter2", "x"))).hasToString("Patch<Grants>[]");
    }

    @Test
    void aQueryThatCannotBeWrittenNamesNoSecretKey() {
        assertThat(problemsOf(() -> grants.toQuery(new Grants("a", Map.of("hunter2", List.of(1))))))
                .containsExactly("/******/0 invalid");
    }
}
