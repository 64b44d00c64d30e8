package dev.typedcodec.spring.wire;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;

/** A real server on loopback for each web stack. It starts on first use, and serves all tests. */
enum Stack {
    MVC(WebApplicationType.SERVLET, ServletApplication.class),
    WEBFLUX(WebApplicationType.REACTIVE, ReactiveApplication.class);

    static final int MAX_SIZE = 512 * 1024;

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final WebApplicationType type;
    private final Class<?> application;
    private ConfigurableApplicationContext context;

    Stack(WebApplicationType type, Class<?> application) {
        this.type = type;
        this.application = application;
    }

    synchronized ConfigurableApplicationContext context() {
        if (context == null) {
            context = builder()
                    .properties(
                            "spring.jackson.property-naming-strategy=SNAKE_CASE",
                            "spring.jackson.default-property-inclusion=non_null",
                            "typed-codec.limits.max-size=" + MAX_SIZE)
                    .run();
        }
        return context;
    }

    /** For a server of one test's own. */
    SpringApplicationBuilder builder() {
        return new SpringApplicationBuilder(application)
                .web(type)
                .properties(
                        "server.address=127.0.0.1",
                        "server.port=0",
                        "server.shutdown=immediate",
                        "spring.main.banner-mode=off",
                        "logging.level.root=off");
    }

    String url() {
        return url(context());
    }

    static String url(ApplicationContext server) {
        return "http://127.0.0.1:" + server.getEnvironment().getProperty("local.server.port");
    }

    Answer get(String target, String... headers) {
        return send("GET", url() + target, BodyPublishers.noBody(), headers);
    }

    Answer post(String target, String contentType, String body) {
        return send("POST", target, contentType, body.getBytes(StandardCharsets.UTF_8));
    }

    Answer send(String method, String target, String contentType, byte[] body) {
        return send(method, url() + target, BodyPublishers.ofByteArray(body), "Content-Type", contentType);
    }

    /** Sends the body in chunks, with no {@code Content-Length}. */
    Answer postChunked(String target, String contentType, byte[] body) {
        BodyPublisher chunks = BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body));
        return send("POST", url() + target, chunks, "Content-Type", contentType);
    }

    static Answer send(String method, String url, BodyPublisher body, String... headers) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url)).method(method, body).timeout(Duration.ofMinutes(1));
        if (headers.length > 0) {
            request.headers(headers);
        }
        try {
            HttpResponse<byte[]> response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            return new Answer(
                    response.statusCode(),
                    response.headers().firstValue("Content-Type").orElse(""),
                    response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
