package dev.typedcodec.spring.body;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import tools.jackson.databind.json.JsonMapper;

/** Calls a server on loopback. Single quotes in a body or an expectation stand for double ones. */
record Caller(int port) {

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static String json(String text) {
        return text.replace('\'', '"');
    }

    Answer get(String path, String... headers) {
        return send("GET", path, HttpRequest.BodyPublishers.noBody(), headers);
    }

    Answer post(String path, String body) {
        return post(path, json(body).getBytes(StandardCharsets.UTF_8), "application/json");
    }

    Answer post(String path, byte[] body, String contentType) {
        return send("POST", path, HttpRequest.BodyPublishers.ofByteArray(body), "Content-Type", contentType);
    }

    Answer send(String method, String path, HttpRequest.BodyPublisher body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .method(method, body);
        try {
            HttpResponse<byte[]> response = CLIENT.send(
                    (headers.length == 0 ? request : request.headers(headers)).build(),
                    HttpResponse.BodyHandlers.ofByteArray());
            return new Answer(
                    response.statusCode(),
                    response.headers().firstValue("Content-Type").orElse(""),
                    response.body());
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    record Answer(int status, String contentType, byte[] bytes) {

        String text() {
            return new String(bytes, StandardCharsets.UTF_8);
        }

        /** The body of an answer that must be a 200, with single quotes. */
        String ok() {
            assertThat(status).as(text()).isEqualTo(200);
            return text().replace('"', '\'');
        }

        /** The pointer and the code of each error, in an answer that must be our 400. */
        List<String> problems() {
            assertThat(status + " " + contentType).as(text()).isEqualTo("400 application/problem+json");
            return JsonMapper.shared()
                    .readTree(bytes)
                    .get("errors")
                    .valueStream()
                    .map(error -> error.get("pointer").asString() + " "
                            + error.get("code").asString())
                    .toList();
        }
    }
}
