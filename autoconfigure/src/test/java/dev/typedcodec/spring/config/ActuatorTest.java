package dev.typedcodec.spring.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typedcodec.Codecs;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.Secret;
import dev.typedcodec.spring.TypedProperties;
import jakarta.validation.constraints.Min;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import org.springframework.util.unit.DataSize;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@SpringBootTest(
        classes = ActuatorTest.Application.class,
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {
            "server.address=127.0.0.1",
            "logging.level.root=warn",
            "spring.main.banner-mode=off",
            "spring.jackson.property-naming-strategy=SNAKE_CASE",
            "management.endpoints.web.exposure.include=configprops,env,typedconfig",
            "management.endpoint.configprops.show-values=always",
            "management.endpoint.env.show-values=always",
            "management.endpoint.typedconfig.show-values=always",
            "store.accounts[0].user-name=ada",
            "store.accounts[0].password=hunter2",
            "store.url=db://${store.accounts[0].password}@host",
        })
class ActuatorTest {

    record Account(
            String userName,
            @Secret String password,
            @Secret @Default("fallback") String pin) {}

    record Client(
            @Default("10s") Duration readTimeout,
            @Default("1") @Min(1) int maxTries) {}

    @TypedProperties("store")
    record Store(List<Account> accounts, String url) {}

    @TypedProperties("client")
    record Clients(
            @Default("{read-timeout: 2m}") Client standard,
            @Default("5MB") DataSize buffer) {}

    @EnableAutoConfiguration
    @EnableConfigurationProperties({Store.class, Clients.class})
    @RestController
    static class Application {

        @Autowired
        Clients clients;

        @GetMapping("/clients")
        Clients clients() {
            return clients;
        }
    }

    @Value("${local.server.port}")
    int port;

    @Autowired
    TypedConfigEndpoint endpoint;

    @DynamicPropertySource
    static void dynamic(DynamicPropertyRegistry registry) {
        registry.add("client.standard.max-tries", () -> 4);
    }

    private JsonNode get(String path) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .build();
        HttpResponse<String> response = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return Codecs.standard().of(JsonNode.class).fromJson(response.body());
    }

    @Test
    void returnsAPropertiesRecordFromAController() throws Exception {
        JsonNode clients = get("/clients");

        assertThat(clients.propertyNames()).containsExactly("standard", "buffer");
        assertThat(clients.get("standard")).hasToString("{\"read_timeout\":\"PT2M\",\"max_tries\":4}");
    }

    @Test
    void masksSecretsInConfigpropsAndEnv() throws Exception {
        JsonNode store = get("/actuator/configprops/store");

        assertThat(store.findValue("properties").get("accounts").get(0).properties())
                .extracting(entry -> entry.getKey() + "=" + entry.getValue().asString())
                .containsExactlyInAnyOrder("userName=ada", "password=******", "pin=******");
        assertThat(store.findValue("inputs").at("/accounts/0/userName/origin").asString())
                .contains("store.accounts[0].user-name");
        assertThat(store.toString()).doesNotContain("hunter2");
        assertThat(get("/actuator/env").toString()).contains("ada").doesNotContain("hunter2");
    }

    @Test
    void listsEveryKey() throws Exception {
        JsonNode answer = get("/actuator/typedconfig");

        assertThat(answer.at("/records/0/keys/1").toString().replace('"', '\''))
                .isEqualTo("{'key':'client.standard.max-tries','type':'int','constraints':['@Min(1)'],'required':false,"
                        + "'defaultValue':'1','value':'4','origin':'property source \\'Dynamic Test Properties\\''}");
        assertThat(answer.toString()).contains("store.accounts[0].password").doesNotContain("hunter2", "fallback");
    }

    @Test
    void hidesAllValuesUnlessTheyAreToBeShown() {
        assertThat(endpoint.keys(false).records())
                .flatExtracting(TypedConfigEndpoint.RecordDescriptor::keys)
                .extracting(TypedConfigEndpoint.KeyDescriptor::value)
                .containsOnly("******");
    }
}
