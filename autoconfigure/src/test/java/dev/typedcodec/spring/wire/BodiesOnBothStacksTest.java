package dev.typedcodec.spring.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.dataformat.cbor.CBORMapper;
import tools.jackson.dataformat.smile.SmileMapper;

@ParameterizedClass
@EnumSource(Stack.class)
record BodiesOnBothStacksTest(Stack stack) {

    private static final String JSON = "application/json";
    private static final String ORDER = "{\"customer_name\": \"Zoë\", \"quantity\": 2, \"tags\": [\"a\"]}";
    private static final String ECHO = "{'customer_name':'Zoë','quantity':2,'tags':['a'],'status':'OPEN'}";
    private static final Map<String, Object> BAD = Map.of("quantity", 0, "customer_name", "Ada", "tags", List.of());

    @ParameterizedTest
    @ValueSource(strings = {"/orders", "/entities", "/functional"})
    void readsAndWritesByTheType(String target) {
        Answer answer = stack.post(target, JSON, ORDER);

        assertThat(answer.ok()).isEqualTo(ECHO);
        assertThat(answer.contentType()).isEqualTo(JSON);
    }

    @ParameterizedTest
    @DisplayName("B5: every problem is in one answer")
    @ValueSource(strings = {"/orders", "/entities", "/functional"})
    void answersWithEveryProblem(String target) {
        Answer answer = stack.post(target, JSON, "{\"quantity\": 0, \"tags\": [null]}");

        assertThat(answer.errors()).hasSize(3);
        assertThat(answer.text())
                .isEqualTo(
                        "{\"title\":\"Bad Request\",\"status\":400,\"detail\":\"The request body has 3 problems.\",\"errors\":["
                                + "{\"pointer\":\"/quantity\",\"code\":\"too_small\",\"detail\":\"must be greater than or equal to 1\"},"
                                + "{\"pointer\":\"/tags/0\",\"code\":\"null\",\"detail\":\"must not be null\"},"
                                + "{\"pointer\":\"/customer_name\",\"code\":\"missing\",\"detail\":\"is required\"}]}");
    }

    @Test
    void readsAList() {
        assertThat(stack.post("/orders/all", JSON, "[" + ORDER + "]").ok()).isEqualTo("[" + ECHO + "]");
        assertThat(stack.post("/orders/all", JSON, "[" + ORDER + ", null]").errors())
                .containsExactly("pointer=/1 null");
    }

    @Test
    void followsTheOptionsOfAHandler() {
        String order = ORDER.replace("customer_name", "customer-name");

        assertThat(stack.post("/strict", JSON, order).ok()).isEqualTo(ECHO.replace("customer_name", "customer-name"));
        assertThat(stack.post("/strict", JSON, order.replace("{", "{\"gift\": 1, "))
                        .errors())
                .containsExactly("pointer=/gift unknown_key");
    }

    @Test
    @DisplayName("U5: our rules hold inside a foreign wrapper")
    void reachesIntoWrappers() {
        assertThat(stack.post("/envelopes", JSON, "{\"data\": {\"type\": \"by-date\"}}")
                        .ok())
                .isEqualTo("{'sort':{'type':'by-date','descending':false}}");
        assertThat(stack.post("/envelopes", JSON, "{\"data\": {\"type\": \"by-field\"}}")
                        .errors())
                .containsExactly("pointer=/data/field missing");
        assertThat(stack.post("/envelopes", "application/xml", "<e><data><type>by-field</type></data></e>")
                        .status())
                .isEqualTo(415);
    }

    @Test
    void appliesAPatch() {
        assertThat(patch("{\"quantity\": 5}").ok())
                .isEqualTo("{'customer_name':'Ada','quantity':5,'tags':['a'],'status':'OPEN'}");
        assertThat(patch("{\"quantity\": 0}").errors()).containsExactly("pointer=/quantity too_small");
    }

    @Test
    @DisplayName("B14: an XML attribute and the text are both bound")
    void readsXmlAttributesAndText() {
        String price = "<price currency=\"EUR\">9.90</price>";

        assertThat(stack.post("/prices", "application/xml", price).ok()).isEqualTo("{'currency':'EUR','amount':9.90}");
        assertThat(accepting("application/xml", "/prices", "text/xml", price.getBytes(StandardCharsets.UTF_8))
                        .text())
                .endsWith(price);
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/xml", "application/yaml", "application/cbor", "application/vnd.order+json"})
    void negotiatesEachFormat(String type) {
        Answer written = accepting(type, "/orders", JSON, ORDER.getBytes(StandardCharsets.UTF_8));

        assertThat(written.contentType()).startsWith(type);
        assertThat(stack.send("POST", "/orders", type, written.bytes()).ok()).isEqualTo(ECHO);
    }

    @Test
    void noContentTypeLeadsPastTheChecks() {
        List<Answer> checked = List.of(
                stack.post(
                        "/orders",
                        "application/vnd.order+json",
                        JsonMapper.shared().writeValueAsString(BAD)),
                stack.post("/orders", "application/yaml", "{quantity: 0, customer_name: Ada, tags: []}"),
                stack.post(
                        "/orders",
                        "application/atom+xml",
                        "<o><quantity>0</quantity><customer_name>A</customer_name></o>"),
                stack.send("POST", "/orders", "application/cbor", new CBORMapper().writeValueAsBytes(BAD)));

        assertThat(checked)
                .allSatisfy(answer -> assertThat(answer.errors()).containsExactly("pointer=/quantity too_small"));
        assertThat(stack.send(
                                "POST",
                                "/orders",
                                "application/x-jackson-smile",
                                new SmileMapper().writeValueAsBytes(BAD))
                        .status())
                .isIn(400, 415);
        assertThat(stack.post("/orders", "text/plain", ORDER).status()).isEqualTo(415);
    }

    @Test
    void readsFilesAsPeopleSaveThem() {
        assertThat(List.of(
                        stack.post("/orders", JSON, "\uFEFF" + ORDER.replace(", ", ",\r\n")),
                        stack.send("POST", "/orders", JSON, ORDER.getBytes(StandardCharsets.UTF_16)),
                        stack.send("POST", "/orders", JSON, ORDER.getBytes(StandardCharsets.UTF_16LE)),
                        stack.send(
                                "POST",
                                "/orders",
                                JSON + ";charset=ISO-8859-1",
                                ORDER.getBytes(StandardCharsets.ISO_8859_1)),
                        stack.postChunked("/orders", JSON, ORDER.getBytes(StandardCharsets.UTF_8))))
                .extracting(Answer::ok)
                .containsOnly(ECHO);
    }

    @Test
    void followsTheEncodingThatXmlDeclares() {
        String xml =
                "<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?><o><customer_name>Zoë</customer_name><quantity>2</quantity><tags>a</tags></o>";

        assertThat(stack.send("POST", "/orders", "application/xml", xml.getBytes(StandardCharsets.ISO_8859_1))
                        .ok())
                .isEqualTo(ECHO);
        byte[] alsoUtf8 = xml.replace("Zoë", "Ã©").getBytes(StandardCharsets.ISO_8859_1);
        assertThat(stack.send("POST", "/orders", "application/xml", alsoUtf8).ok())
                .isEqualTo(ECHO.replace("Zoë", "Ã©"));
    }

    @ParameterizedTest
    @CsvSource({"application/json, JSON", "application/xml, XML", "application/yaml, YAML", "application/cbor, CBOR"})
    void anEmptyBodyIsNamedInItsFormat(String type, String format) {
        assertThat(List.of(stack.post("/orders", type, ""), stack.postChunked("/orders", type, new byte[0])))
                .allSatisfy(answer -> {
                    assertThat(answer.errors()).containsExactly("pointer= syntax");
                    assertThat(answer.firstDetail()).contains(format, "empty");
                });
    }

    @Test
    void anEmptyBodyIsNamedForAWrapperToo() {
        assertThat(stack.post("/envelopes", JSON, "").errors()).containsExactly("pointer= syntax");
    }

    @ParameterizedTest
    @CsvSource({"application/xml, \\u0001", "application/xml, \\ud800", "application/cbor, \\ud800"})
    void textThatTheAskedFormatCannotHoldIsNotAcceptable(String type, String escape) {
        byte[] order = ORDER.replace("Zoë", escape).getBytes(StandardCharsets.UTF_8);

        for (String target : List.of("/orders", "/entities")) {
            assertThat(accepting(type, target, JSON, order).errors(406))
                    .containsExactly("pointer=/customer_name invalid");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/xml", "application/yaml"})
    void anAnswerNeverNamesACharsetThatItIsNotIn(String type) {
        Answer answer =
                accepting(type + ";charset=ISO-8859-1", "/orders", JSON, ORDER.getBytes(StandardCharsets.UTF_8));

        assumeThat(answer.status()).as("WebFlux offers no such charset").isNotEqualTo(406);
        assertThat(stack.send("POST", "/orders", answer.contentType(), answer.bytes())
                        .ok())
                .isEqualTo(ECHO);
    }

    @Test
    void namesWhatCannotBeRead() {
        Answer comma = stack.post("/orders", JSON, "{\n\"quantity\": 2,\n}");

        assertThat(comma.errors()).containsExactly("pointer= syntax");
        assertThat(comma.firstDetail()).contains("comma").contains("line ");
        assertThat(stack.post("/orders", JSON, "").errors()).containsExactly("pointer= syntax");
        assertThat(stack.post("/orders", JSON, ORDER + " x").errors()).containsExactly("pointer= syntax");
        assertThat(stack.send("POST", "/orders", JSON, ORDER.getBytes(StandardCharsets.ISO_8859_1))
                        .errors())
                .containsExactly("pointer= syntax");
    }

    @ParameterizedTest
    @DisplayName("B12: an oversized body is 413, with or without Content-Length")
    @ValueSource(strings = {JSON, "application/yaml", "application/xml", "application/cbor"})
    void refusesAnOversizedBody(String type) {
        byte[] body = " ".repeat(Stack.MAX_SIZE + 1).getBytes(StandardCharsets.UTF_8);

        assertThat(stack.send("POST", "/orders", type, body).errors(413)).containsExactly("pointer= limit");
        assertThat(stack.postChunked("/orders", type, body).errors(413)).containsExactly("pointer= limit");
    }

    @Test
    void takesABodyOfExactlyTheLimit() {
        String padding = " ".repeat(Stack.MAX_SIZE - ORDER.getBytes(StandardCharsets.UTF_8).length);

        assertThat(stack.post("/orders", JSON, ORDER + padding).ok()).isEqualTo(ECHO);
    }

    @Test
    void refusesEndlessDepthAndEndlessNumbers() {
        assertThat(List.of(
                        stack.post("/orders", JSON, "{\"ignored\": " + "[".repeat(100_000) + "]".repeat(100_000) + "}"),
                        stack.post("/orders", "application/yaml", "ignored: " + "[".repeat(100_000)),
                        stack.post("/orders", "application/xml", "<a>".repeat(100_000)),
                        stack.post("/orders", JSON, "{\"quantity\": " + "9".repeat(100_000) + "}")))
                .allSatisfy(answer -> assertThat(answer.errors()).containsExactly("pointer= limit"));
    }

    @ParameterizedTest
    @ValueSource(strings = {JSON, "application/yaml", "application/xml", "application/cbor"})
    void answersWithAValueOfTheGreatestDepth(String type) {
        String deepest = "{\"next\": ".repeat(499) + "{}" + "}".repeat(499);

        assertThat(accepting(type, "/chains", JSON, deepest.getBytes(StandardCharsets.UTF_8))
                        .status())
                .isEqualTo(200);
        assertThat(stack.post("/chains", JSON, "{\"next\": " + deepest + "}").errors())
                .containsExactly("pointer= limit");
    }

    @Test
    @DisplayName("B13: no more than 100 problems are listed")
    void boundsTheProblems() {
        Answer answer = stack.post("/orders/all", JSON, "[" + "1,".repeat(9_999) + "1]");

        assertThat(answer.errors()).hasSize(100);
        assertThat(answer.json().get("detail").asString()).endsWith("and more were left out.");
    }

    @Test
    void aBrokenResponseFromElsewhereIsNotTheCallersFault() {
        assertThat(stack.get("/relay").status()).isEqualTo(500);
    }

    private Answer patch(String json) {
        return stack.send("PATCH", "/orders", "application/merge-patch+json", json.getBytes(StandardCharsets.UTF_8));
    }

    private Answer accepting(String accept, String target, String type, byte[] body) {
        return Stack.send(
                "POST", stack.url() + target, BodyPublishers.ofByteArray(body), "Content-Type", type, "Accept", accept);
    }
}
