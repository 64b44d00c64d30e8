package dev.typedcodec.spring.slices;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.validation.constraints.Min;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webflux.test.autoconfigure.WebFluxTest;
import org.springframework.boot.webtestclient.autoconfigure.AutoConfigureWebTestClient;
import org.springframework.context.annotation.Import;
import org.springframework.http.MediaType;
import org.springframework.test.web.reactive.server.WebTestClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.reactive.function.BodyInserters;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

@WebFluxTest(properties = {"logging.level.root=off", "spring.main.banner-mode=off"})
@AutoConfigureWebTestClient(timeout = "1m")
@Import({RunController.class, WebFluxExamplesTest.Metrics.class})
class WebFluxExamplesTest {

    @Autowired
    WebTestClient client;

    record Metric(@Min(0) int step, double loss) {}

    @RestController
    static class Metrics {
        @PostMapping("/metrics")
        Mono<Long> record(@RequestBody Flux<Metric> metrics) {
            return metrics.count();
        }

        @GetMapping("/metrics")
        Flux<Metric> follow() {
            return Flux.just(new Metric(0, 0.9), new Metric(1, 0.5));
        }
    }

    @Test
    void theSliceChecksAStream() {
        client.post()
                .uri("/metrics")
                .contentType(MediaType.APPLICATION_NDJSON)
                .bodyValue("{\"step\": 0, \"loss\": 0.9}\n{\"step\": -1, \"loss\": 0.5}\n")
                .exchange()
                .expectStatus()
                .isBadRequest()
                .expectBody()
                .jsonPath("$.errors[0].pointer")
                .isEqualTo("/1/step");
        client.get().uri("/metrics").exchange().expectBodyList(Metric.class).contains(new Metric(1, 0.5));
    }

    @Test
    void theSliceReadsQueriesAndForms() {
        client.get().uri("/runs?epochs.min=3").exchange().expectBody().json("{\"epochs\": {\"min\": 3}, \"size\": 20}");
        client.post()
                .uri("/signups")
                .body(BodyInserters.fromFormData("name", "Ada"))
                .exchange()
                .expectBody()
                .json("{\"newsletter\": false}");
    }

    @Test
    void theSlicesClientFollowsOurRulesToo() {
        assertThatThrownBy(() -> client.get().uri("/runs").exchange().expectBody(Metric.class))
                .hasMessageContaining("/step");
    }
}
