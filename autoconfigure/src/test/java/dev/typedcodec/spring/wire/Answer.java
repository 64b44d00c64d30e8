package dev.typedcodec.spring.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What a server answered. */
record Answer(int status, String contentType, byte[] bytes) {

    String text() {
        return new String(bytes, StandardCharsets.UTF_8);
    }

    /** The text of an answer that must be a success, with single quotes for double ones. */
    String ok() {
        assertThat(status).as(text()).isEqualTo(200);
        return text().replace('"', '\'');
    }

    /** The errors of an answer that must be a 400, such as {@code pointer=/quantity too_small}. */
    List<String> errors() {
        return errors(400);
    }

    List<String> errors(int expected) {
        assertThat(status).as(text()).isEqualTo(expected);
        assertThat(contentType).startsWith("application/problem+json");
        return json().get("errors")
                .valueStream()
                .map(error -> {
                    String place = error.has("pointer") ? "pointer" : "parameter";
                    return place + "=" + error.get(place).asString() + " "
                            + error.get("code").asString();
                })
                .toList();
    }

    String firstDetail() {
        return json().at("/errors/0/detail").asString();
    }

    JsonNode json() {
        return JsonMapper.shared().readTree(bytes);
    }
}
