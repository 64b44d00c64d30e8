package dev.typedcodec.spring.body;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.Typed;
import dev.typedcodec.option.UnknownKeys;
import dev.typedcodec.type.Patch;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

/** The examples of the manual's page on bodies. */
class BodiesExamplesTest extends AgainstTheShop {

    record Run(String name, @Default("10") @Min(1) int epochs, List<String> tags) {}

    @RestController
    static class Runs {

        private final Map<String, Run> store = new ConcurrentHashMap<>();

        @PostMapping("/runs")
        Run create(@RequestBody Run run) {
            store.put(run.name(), run);
            return run;
        }

        @PatchMapping("/runs/{name}")
        Run edit(@PathVariable String name, @RequestBody Patch<Run> patch) {
            return store.computeIfPresent(name, (key, run) -> patch.applyTo(run));
        }

        @PostMapping("/drafts")
        @Typed(unknownKeys = UnknownKeys.REJECT)
        int count(@RequestBody @Size(max = 50) List<@Nullable Run> drafts) {
            return drafts.size();
        }
    }

    @Test
    void answersWithEveryProblem() {
        assertThat(JsonMapper.shared()
                        .readTree(shop.post("/runs", "{'name':'a','epochs':0,'tags':['x',null]}")
                                .bytes()))
                .isEqualTo(JsonMapper.shared().readTree("""
                        {"title": "Bad Request", "status": 400, "detail": "The request body has 2 problems.", "errors": [
                          {"pointer": "/epochs", "code": "too_small", "detail": "must be greater than or equal to 1"},
                          {"pointer": "/tags/1", "code": "null", "detail": "must not be null"}]}"""));
    }

    @Test
    void patches() {
        shop.post("/runs", "{'name':'a','tags':[]}");

        assertThat(shop.send(
                                "PATCH",
                                "/runs/a",
                                HttpRequest.BodyPublishers.ofString("{\"epochs\":3}"),
                                "Content-Type",
                                "application/merge-patch+json")
                        .ok())
                .isEqualTo("{'name':'a','epochs':3,'tags':[]}");
    }

    @Test
    void takesOptionsFromTheHandler() {
        assertThat(shop.post("/drafts", "[null,{'name':'a','tags':[],'x':1}]").problems())
                .containsExactly("/1/x unknown_key");
    }
}
