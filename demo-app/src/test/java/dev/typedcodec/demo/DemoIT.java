package dev.typedcodec.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class DemoIT {
    private static final HttpClient CLIENT = HttpClient.newHttpClient();
    private static Demo demo;

    @BeforeAll
    static void start() throws IOException {
        demo = new Demo("--app.optimizer.lr=0.01");
    }

    @AfterAll
    static void stop() {
        demo.close();
    }

    @Test
    void anArgumentChangesOneKeyOfTheDefaultOptimizer() throws Exception {
        assertThat(send("GET", "/config", "", 200))
                .isEqualTo(json("{'optimizer': {'type': 'adam', 'lr': 0.01, 'beta1': 0.9}, 'epochs': 10}"));
        assertThat(demo.output()).contains(RunStore.NOTICE).doesNotContain("WARN");
        assertThat(demo.output().contains("Starting AOT-processed")).isEqualTo(Boolean.getBoolean("demo.aot"));
    }

    @Test
    void badArgumentsStopTheStartWithEveryProblemAndNoStackTrace() throws Exception {
        try (Demo bad = new Demo("--app.optimizer.lr=-1", "--app.epohcs=3")) {
            assertThatThrownBy(bad::address).hasMessageContaining("has stopped");

            assertThat(bad.exitCode()).isEqualTo(1);
            assertThat(bad.output())
                    .contains("2 problems", "app.optimizer.lr = -1", "must be greater than 0")
                    .contains("app.epohcs", "did you mean \"epochs\"?")
                    .doesNotContain("\tat ");
        }
    }

    @Test
    void aRunIsCreatedFoundAndPatched() throws Exception {
        JsonNode run = send("POST", "/runs", "{'name': 'baseline', 'epochs': 7, 'tags': ['a']}", 201);
        String path = "/runs/" + run.get("id").asString();

        assertThat(run.get("optimizer")).isEqualTo(json("{'type': 'adam', 'lr': 0.01, 'beta1': 0.9}"));
        assertThat(send("GET", path, "", 200)).isEqualTo(run);
        assertThat(send("GET", "/runs?tags=a&status=queued&epochs.min=7", "", 200))
                .containsExactly(run);
        assertThat(send("GET", "/runs?epochs.max=6", "", 200)).isEmpty();

        ObjectNode patched = (ObjectNode) run.deepCopy();
        patched.put("status", "DONE").withObject("optimizer").put("lr", 0.5);
        assertThat(send("PATCH", path, "{'status': 'DONE', 'optimizer': {'lr': 0.5}}", 200))
                .isEqualTo(patched);
        assertThat(pointers(send("PATCH", path, "{'name': null, 'epochs': 0}", 400)))
                .containsExactlyInAnyOrder("/name", "/epochs");
        assertThat(send("GET", path, "", 200)).isEqualTo(patched);
    }

    @Test
    void badRequestsGetAllTheirProblems() throws Exception {
        JsonNode body = send("POST", "/runs", "{'optimizer': {'type': 'sgd', 'lr': -1}, 'tags': ['a', null]}", 400);

        assertThat(pointers(body)).containsExactly("/optimizer/lr", "/tags/1", "/name");
        assertThat(send("GET", "/runs?size=0&status=lost", "", 400).findValuesAsString("code"))
                .containsExactly("too_small", "not_allowed");
        assertThat(send("GET", "/runs/" + UUID.randomUUID(), "", 404)
                        .get("detail")
                        .asString())
                .isEqualTo("There is no such run.");
    }

    @Test
    void describesItself() throws Exception {
        assertThat(send("GET", "/v3/api-docs", "", 200).at("/components/schemas/NewRun/required"))
                .isEqualTo(json("['name']"));
    }

    private static List<String> pointers(JsonNode answer) {
        return answer.findValuesAsString("pointer");
    }

    private static JsonNode send(String method, String path, String body, int status) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(demo.address() + path))
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')))
                .build();
        HttpResponse<String> response = CLIENT.send(request, HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        return JsonMapper.shared().readTree(response.body());
    }

    private static JsonNode json(String text) {
        return JsonMapper.shared().readTree(text.replace('\'', '"'));
    }
}
