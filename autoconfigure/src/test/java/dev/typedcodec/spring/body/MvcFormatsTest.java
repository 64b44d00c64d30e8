package dev.typedcodec.spring.body;

import static dev.typedcodec.spring.body.Caller.json;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.dataformat.cbor.CBORMapper;
import tools.jackson.dataformat.smile.SmileMapper;
import tools.jackson.dataformat.yaml.YAMLMapper;

class MvcFormatsTest extends AgainstTheShop {

    static Stream<Arguments> formats() {
        return Stream.of(
                Arguments.of("application/vnd.shop+json", JsonMapper.shared()),
                Arguments.of("application/yaml", new YAMLMapper()),
                Arguments.of("application/cbor", new CBORMapper()),
                Arguments.of("application/x-jackson-smile", new SmileMapper()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("formats")
    void noContentTypeLeadsABodyPastItsChecks(String type, ObjectMapper mapper) {
        String bad = "{'quantity':0,'tags':[],'status':'OPEN'}";

        assertThat(shop.post("/orders", spell(mapper, Shop.ORDER), type).ok()).isEqualTo(Shop.ORDER);
        assertThat(shop.post("/orders", spell(mapper, bad), type).problems())
                .containsExactly("/quantity too_small", "/customerName missing");
        assertThat(shop.post("/batch", spell(mapper, "{'orders':[" + bad + "]}"), type)
                        .problems())
                .containsExactly("/orders/0/quantity too_small", "/orders/0/customerName missing");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("formats")
    void writesTagsInEveryFormat(String type, ObjectMapper mapper) {
        Caller.Answer listed = shop.send(
                "POST",
                "/payments",
                HttpRequest.BodyPublishers.ofString(json("[{'iban':'DE89'}]")),
                "Content-Type",
                "application/json",
                "Accept",
                type);

        assertThat(listed.contentType()).startsWith(type);
        assertThat(mapper.readTree(listed.bytes())).hasToString(json("[{'type':'bank-transfer','iban':'DE89'}]"));
        assertThat(mapper.readTree(shop.get("/map", "Accept", type).bytes())
                        .at("/paid/0/type")
                        .asString())
                .isEqualTo("card");
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/xml", "text/xml", "application/vnd.shop+xml"})
    void readsAndWritesXml(String type) {
        String xml = "<Order><customerName>Ada</customerName><quantity>2</quantity><tags><tags>a</tags></tags>"
                + "<status>OPEN</status><gift>false</gift></Order>";
        Function<String, Caller.Answer> post = body -> shop.send(
                "POST", "/orders", HttpRequest.BodyPublishers.ofString(body), "Content-Type", type, "Accept", type);

        assertThat(post.apply(xml).ok()).isEqualTo(xml);
        assertThat(post.apply(xml.replace("2", "0")).problems()).containsExactly("/quantity too_small");
    }

    @Test
    void refusesAFormatInWhichItCannotCheck() {
        byte[] xml = "<Batch><orders><orders><quantity>0</quantity></orders></orders></Batch>"
                .getBytes(StandardCharsets.UTF_8);

        assertThat(shop.post("/batch", xml, "application/xml").status()).isEqualTo(415);
        assertThat(shop.post("/orders", json(Shop.ORDER).getBytes(StandardCharsets.UTF_8), "text/plain")
                        .status())
                .isEqualTo(415);
    }

    @Test
    void answersInJsonByDefault() {
        assertThat(shop.post("/orders", Shop.ORDER).contentType()).isEqualTo("application/json");
    }

    private static byte[] spell(ObjectMapper mapper, String text) {
        return mapper.writeValueAsBytes(JsonMapper.shared().readTree(json(text)));
    }
}
