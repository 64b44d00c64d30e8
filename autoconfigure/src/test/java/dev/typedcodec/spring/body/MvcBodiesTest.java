package dev.typedcodec.spring.body;

import static dev.typedcodec.spring.body.Caller.json;
import static dev.typedcodec.spring.body.Shop.ORDER;
import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.json.JsonMapper;

class MvcBodiesTest extends AgainstTheShop {

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            B1  | 'customerName':'Ada', | ``                          | /customerName missing
            B1  | 'Ada'                 | null                        | /customerName null
            B2  | 'quantity':2,         | ``                          | /quantity missing
            B3  | ['a']                 | ['a',null]                  | /tags/1 null
            B4  | :2                    | :'5'                        | /quantity type
            B4  | :2                    | :1.5                        | /quantity type
            B4  | 'Ada'                 | 5                           | /customerName type
            B4  | 'OPEN'                | 0                           | /status type
            B11 | 'quantity':2          | 'quantity':2,'quantity':3   | /quantity duplicate_key
            """)
    void refusesABadMember(String name, String part, String replacement, String problem) {
        assertThat(shop.post("/orders", order(part, replacement)).problems()).containsExactly(problem);
    }

    @Test
    @DisplayName("B5")
    void reportsEveryBadMemberAtOnce() {
        Caller.Answer answer = shop.post("/orders", "{'customerName':null,'quantity':0,'tags':[]}");

        assertThat(answer.problems()).containsExactly("/customerName null", "/quantity too_small", "/status missing");
        assertThat(answer.text())
                .startsWith(json("{'title':'Bad Request','status':400,'detail':'The request body has 3 problems.',"
                        + "'errors':[{'pointer':'/customerName','code':'null','detail':'must not be null'},"));
    }

    @Test
    @DisplayName("B6")
    void listsTheConstantsOfAnEnum() {
        Caller.Answer answer = shop.post("/orders", order("OPEN", "SHIPED"));

        assertThat(answer.problems()).containsExactly("/status not_allowed");
        assertThat(answer.text()).contains("OPEN", "SHIPPED").doesNotContain("Status", "Shop");
    }

    @Test
    @DisplayName("B7")
    void followsTheOptionsOfAHandlerBothWays() {
        String snake = order("customerName", "customer_name");

        assertThat(shop.post("/snake", snake).ok()).isEqualTo(snake);
        assertThat(shop.post("/snake", snake.replace("Ada", "Augusta")).problems())
                .containsExactly("/customer_name too_long");
    }

    @Test
    @DisplayName("B8")
    void fillsInADefault() {
        assertThat(shop.post("/orders", order(",'gift':false", "")).ok()).isEqualTo(order("false", "true"));
    }

    @Test
    @DisplayName("B9, B10")
    void keepsAnOffsetAndTellsAbsentFromNull() {
        for (String note : List.of("'note':null,", "", "'note':'abc',")) {
            String body = "{" + note + "'at':'2026-03-01T10:00:00+02:00'}";
            assertThat(shop.post("/notes", body).ok()).isEqualTo(body);
        }
    }

    @Test
    @DisplayName("B12")
    void refusesABodyThatIsTooLargeWithOrWithoutItsLength() {
        byte[] large = new byte[50_000_000];
        Arrays.fill(large, (byte) ' ');
        for (HttpRequest.BodyPublisher body : List.of(
                HttpRequest.BodyPublishers.ofByteArray(large),
                HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large)))) {
            Caller.Answer answer = shop.send("POST", "/orders", body, "Content-Type", "application/json");

            assertThat(answer.status()).isEqualTo(413);
            assertThat(answer.text())
                    .isEqualTo(
                            json(
                                    "{'title':'Content Too Large','status':413,'detail':'The request body has 1 problem.',"
                                            + "'errors':[{'pointer':'','code':'limit','detail':'must not be larger than 33554432 bytes'}]}"));
        }
    }

    @Test
    void answersAStatedLengthThatIsTooLargeWithoutWaitingForTheBody() throws IOException {
        assertThat(statusAfterSendingLittleOf(50_000_000, false)).startsWith("HTTP/1.1 413");
    }

    @Test
    void blamesTheCallerForAnUploadThatBreaksOff() throws IOException {
        assertThat(statusAfterSendingLittleOf(500, true)).startsWith("HTTP/1.1 400");
    }

    @Test
    @DisplayName("B13")
    void saysThatProblemsWereLeftOut() {
        Caller.Answer answer = shop.post("/orders", order("'a'", "1,".repeat(9_999) + "1"));

        assertThat(answer.problems()).hasSize(100).startsWith("/tags/0 type").endsWith("/tags/99 type");
        assertThat(answer.text()).contains("The request body has 100 problems, and more were left out.");
    }

    @Test
    @DisplayName("U1")
    void readsAndWritesASealedTypeWithoutAnnotations() {
        String payments = "[{'type':'card','amount':0.10},{'type':'bank-transfer','iban':'DE89'}]";

        assertThat(shop.post("/payments", payments).ok()).isEqualTo(payments);
    }

    @Test
    void checksAConstraintOnTheParameterItself() {
        assertThat(shop.post("/payments", "[{'iban':'a'},{'iban':'b'},{'iban':'c'}]")
                        .problems())
                .containsExactly(" too_long");
    }

    @Test
    void seesAnnotatedTypeArgumentsInAnInheritedHandler() {
        String payments = "[null,{'type':'card','amount':1}]";

        assertThat(shop.post("/inherited", payments).ok()).isEqualTo(payments);
        assertThat(shop.post("/payments", payments).problems()).containsExactly("/0 null");
    }

    @Test
    void namesTheLineAndColumnOfBadSyntax() {
        Caller.Answer answer = shop.post("/orders", "{\n'quantity':2,\n}");

        assertThat(answer.problems()).containsExactly(" syntax");
        assertThat(answer.text()).containsOnlyOnce("line ").contains("column ");
    }

    @Test
    void refusesAnAbsentBodyUnlessItIsOptional() {
        assertThat(shop.post("/orders", "").problems()).containsExactly(" syntax");
        assertThat(shop.send("POST", "/orders", HttpRequest.BodyPublishers.noBody())
                        .problems())
                .containsExactly(" syntax");
        assertThat(shop.post("/orders", "null").problems()).containsExactly(" null");
        for (String path : List.of("/maybe", "/optional")) {
            assertThat(shop.post(path, "").ok()).isEqualTo("none");
            assertThat(shop.post(path, "null").ok()).isEqualTo("none");
            assertThat(shop.post(path, ORDER).ok()).isEqualTo("Ada");
            assertThat(shop.post(path, order(":2", ":0")).problems()).containsExactly("/quantity too_small");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ISO-8859-1", "UTF-16", "UTF-16LE", "windows-1252"})
    void readsTheCharsetOfTheContentType(String charset) {
        String order = order("Ada", "Zoë");

        assertThat(shop.post(
                                "/orders",
                                json(order).getBytes(Charset.forName(charset)),
                                "application/json;charset=" + charset)
                        .ok())
                .isEqualTo(order);
    }

    @Test
    void writesTheCharsetThatIsAskedFor() {
        Caller.Answer answer = shop.send(
                "POST",
                "/orders",
                HttpRequest.BodyPublishers.ofString(json(ORDER)),
                "Content-Type",
                "application/json",
                "Accept",
                "application/json;charset=UTF-16BE");

        assertThat(new String(answer.bytes(), StandardCharsets.UTF_16BE)).isEqualTo(json(ORDER));
    }

    @Test
    void reportsNothingTwiceUnderValid() {
        assertThat(shop.post("/notes", "{'note':'long'}").problems()).containsExactly("/note too_long");
    }

    @Test
    void leavesJakartasConstraintsToABindingResultButNotOurOwn() {
        assertThat(shop.post("/shirts", "{'count':0,'size':'S'}").ok()).isEqualTo("['count']");
        assertThat(shop.post("/shirts", "{'count':0,'size':'XL'}").problems()).containsExactly("/size not_allowed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/merge-patch+json", "application/json"})
    void appliesAPatchOrBlamesItsSender(String contentType) {
        Function<String, Caller.Answer> patch = body -> shop.send(
                "PATCH", "/orders", HttpRequest.BodyPublishers.ofString(json(body)), "Content-Type", contentType);

        assertThat(patch.apply("{'quantity':7}").ok()).isEqualTo(order(":2", ":7"));
        assertThat(patch.apply("{'quantity':0,'tags':[1]}").problems())
                .containsExactly("/quantity too_small", "/tags/0 type");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/broken", "/broken-inside", "/own-mistake"})
    void answersTheApplicationsOwnMistakeWithAClean500(String path) {
        Caller.Answer answer = shop.get(path);

        assertThat(answer.status()).isEqualTo(500);
        assertThat(JsonMapper.shared().readTree(answer.bytes()).propertyNames())
                .containsExactly("timestamp", "status", "error", "path");
    }

    @Test
    void showsNothingThatAViewHides() {
        assertThat(shop.get("/account").ok()).isEqualTo("{'name':'ada'}");
        assertThat(shop.get("/hidden-order").ok()).isEqualTo("{}");
        assertThat(shop.get("/hidden-order", "Accept", "application/yaml").ok()).doesNotContain("Ada");
    }

    @Test
    void writesServerSentEvents() {
        assertThat(shop.get("/events").ok().replace("data: ", "data:"))
                .isEqualTo("data:{'type':'card','amount':1}\n\ndata:{'type':'bank-transfer','iban':'DE89'}\n\n");
    }

    @Test
    void servesFunctionalEndpoints() {
        assertThat(shop.post("/fn/payments", "{'iban':'DE89'}").ok())
                .isEqualTo("{'type':'bank-transfer','iban':'DE89'}");
        assertThat(shop.post("/fn/payments", "{'type':'card'}").problems()).containsExactly("/amount missing");
    }

    @Test
    void countsARefusalOnceUnderEachOfItsCodes(@Autowired MeterRegistry meters) {
        Counter counter =
                meters.counter("typed.codec.refusals", "code", "too_small", "part", "body", "outcome", "refused");
        double before = counter.count();

        shop.post("/batch", "{'orders':[" + order(":2", ":0") + "," + order(":2", ":0") + "]}");

        assertThat(counter.count()).isEqualTo(before + 1);
    }

    private String statusAfterSendingLittleOf(int length, boolean hangUp) throws IOException {
        try (Socket socket = new Socket("127.0.0.1", shop.port())) {
            socket.setSoTimeout(30_000);
            socket.getOutputStream()
                    .write(("POST /orders HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n"
                                    + "Content-Length: " + length + "\r\n\r\n{")
                            .getBytes(StandardCharsets.US_ASCII));
            if (hangUp) {
                socket.shutdownOutput();
            }
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.US_ASCII))
                    .readLine();
        }
    }
}
