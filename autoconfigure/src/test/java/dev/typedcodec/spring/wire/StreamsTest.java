package dev.typedcodec.spring.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.reactive.function.client.WebClient;
import reactor.core.publisher.Flux;

class StreamsTest {
    private static final Stack SERVER = Stack.WEBFLUX;
    private static final String JSON = "application/json";
    private static final String NDJSON = "application/x-ndjson";
    private static final String A = "{\"sku\": \"a]\\\"}\", \"count\": 1}";
    private static final String B = "{\"sku\": \"ë\", \"count\": 2}";
    private static final String BOTH = "[{'sku':'a]\\'}','count':1},{'sku':'ë','count':2}]";
    private static final String BY_DATE = "{'type':'by-date','descending':true}";
    private static final String BY_FIELD = "{'type':'by-field','field':'a\\nb'}";

    @Test
    void readsAndWritesAMono() {
        assertThat(SERVER.post("/mono", JSON, B).ok()).isEqualTo("{'sku':'ë','count':2}");
        assertThat(SERVER.post("/mono", JSON, "{\"sku\": \"a\"}").errors()).containsExactly("pointer=/count missing");
    }

    @Test
    void aBadBodyIsTheCallersFaultEvenWhileItIsHandedOn() {
        assertThat(SERVER.post("/relay", JSON, "{\"sku\": \"a\"}").errors()).containsExactly("pointer=/count missing");
    }

    @Test
    void saysWhyARequiredBodyIsMissed() {
        assertThat(Stack.send("POST", SERVER.url() + "/mono", BodyPublishers.noBody())
                        .errors())
                .containsExactly("pointer= syntax");
        assertThat(SERVER.post("/lines", JSON, "").errors()).containsExactly("pointer= syntax");
        assertThat(SERVER.post("/lines", JSON, "[]").errors()).containsExactly("pointer= too_short");
    }

    @Test
    void readsAnArrayOrLinesAsAFlux() {
        String array = "[" + A + ",\n" + B + "]";

        assertThat(List.of(
                        SERVER.post("/lines", JSON, array),
                        SERVER.post("/lines", NDJSON, "\uFEFF" + A + "\r\n\r\n" + B),
                        SERVER.send("POST", "/lines", JSON, array.getBytes(StandardCharsets.UTF_16)),
                        SERVER.send(
                                "POST",
                                "/lines",
                                JSON + ";charset=ISO-8859-1",
                                array.getBytes(StandardCharsets.ISO_8859_1)),
                        SERVER.post("/lines", "application/yaml", array),
                        SERVER.post("/functional/lazy", JSON, array)))
                .extracting(Answer::ok)
                .containsOnly(BOTH);
    }

    @Test
    void aProblemHasTheIndexOfItsElement() {
        assertThat(SERVER.post("/lines", JSON, "[" + A + ", {\"count\": \"2\"}]")
                        .errors())
                .containsExactly("pointer=/1/count type", "pointer=/1/sku missing");
        assertThat(SERVER.post("/lines", NDJSON, A + "\nnull\n").errors()).containsExactly("pointer=/1 null");
        assertThat(SERVER.post("/functional/lazy", NDJSON, "7").errors()).containsExactly("pointer=/0 type");
    }

    @Test
    void aSyntaxProblemHasTheLineOfTheStream() {
        Answer answer = SERVER.post("/lines", NDJSON, A + "\n" + B + "\n  {'sku': 1}\n");

        assertThat(answer.errors()).containsExactly("pointer=/2 syntax");
        assertThat(answer.firstDetail()).contains("line 3, column 4").doesNotContain("line 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[A", "[A,", "[A,]", "[A A]", "[A] A", "["})
    void refusesABrokenArray(String body) {
        assertThat(SERVER.post("/lines", JSON, body.replace("A", A)).errors()).containsExactly("pointer= syntax");
    }

    @Test
    void theSizeLimitCountsEachElement() {
        String half = "{\"count\": 1, \"sku\": \"" + "x".repeat(Stack.MAX_SIZE / 2) + "\"}\n";

        assertThat(SERVER.post("/count", NDJSON, half.repeat(4)).ok()).isEqualTo("4");
        assertThat(SERVER.post("/count", NDJSON, half + half.replace("x", "xx")).errors(413))
                .containsExactly("pointer=/1 limit");
        assertThat(SERVER.post("/count", JSON, "[".repeat(100_000)).errors()).containsExactly("pointer=/0 limit");
    }

    @Test
    void writesAFluxAsAnArrayAsLinesOrAsEvents() {
        assertThat(SERVER.get("/sorts?count=2").ok()).isEqualTo("[" + BY_DATE + "," + BY_FIELD + "]");
        assertThat(SERVER.get("/sorts?count=0").ok()).isEqualTo("[]");
        assertThat(SERVER.get("/sorts?count=2", "Accept", NDJSON).ok()).isEqualTo(BY_DATE + "\n" + BY_FIELD + "\n");
        assertThat(SERVER.get("/sorts?count=2", "Accept", "text/event-stream").ok())
                .isEqualTo("data: " + BY_DATE + "\n\ndata: " + BY_FIELD + "\n\n");
        assertThat(SERVER.get("/events").ok()).isEqualTo("id:1\ndata: " + BY_DATE + "\n\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {JSON, NDJSON, "text/event-stream", "application/yaml", "application/xml", "application/cbor"})
    void aWebClientReadsEachKindOfStream(String type) {
        Flux<Model.Sort> sorts = SERVER.context()
                .getBean(WebClient.Builder.class)
                .build()
                .get()
                .uri(SERVER.url() + "/sorts?count=2")
                .header("Accept", type)
                .retrieve()
                .bodyToFlux(Model.Sort.class);

        assertThat(sorts.collectList().block())
                .containsExactly(new Model.Sort.ByDate(true), new Model.Sort.ByField("a\nb"));
    }
}
