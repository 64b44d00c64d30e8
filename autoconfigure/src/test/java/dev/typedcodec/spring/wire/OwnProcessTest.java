package dev.typedcodec.spring.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.http.MediaType;
import org.springframework.web.reactive.function.client.WebClient;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Each web stack in a process with a small heap, and with nothing of the other on its class path. */
class OwnProcessTest {
    private static final String SMALL_HEAP = "-Xmx48m -XX:+UseSerialGC";
    private static final String NOT_WEBFLUX = "webmvc|tomcat|servlet|restclient|http-converter";
    private static final int LINES_OF_4_KB = 50_000;

    @TempDir
    Path folder;

    @Test
    void mvcNeedsNothingOfWebFlux() throws Exception {
        assertThat(run(OnMvc.class, SMALL_HEAP, "webflux|reactor|netty|reactive-streams|http-codec|webclient"))
                .contains("statuses [200, 400, 200, 200, 400]");
    }

    @Test
    void webFluxNeedsNothingOfMvcAndStreamsFourTimesItsHeap() throws Exception {
        assertThat(run(OnWebFlux.class, SMALL_HEAP, NOT_WEBFLUX))
                .contains("statuses [200, 400, 200, 200, 400]", "streamed " + LINES_OF_4_KB);
    }

    @Test
    void webFluxRefusesAFloodOfTheLargestSizeIn256Megabytes() throws Exception {
        assertThat(run(Flooded.class, "-Xmx256m -XX:+UseG1GC", NOT_WEBFLUX)).contains("errors [pointer= limit]");
    }

    private String run(Class<?> main, String heap, String absentJars) throws Exception {
        Pattern absent = Pattern.compile("(" + absentJars + ").*\\.jar");
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry ->
                        !absent.matcher(Path.of(entry).getFileName().toString()).find())
                .collect(Collectors.joining(File.pathSeparator));
        Path log = folder.resolve("output");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder =
                new ProcessBuilder(java, "-XX:+ExitOnOutOfMemoryError", "-XX:TieredStopAtLevel=1", main.getName());
        builder.environment().put("JDK_JAVA_OPTIONS", heap);
        builder.environment().put("CLASSPATH", classPath);
        Process process =
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try {
            process.waitFor(5, TimeUnit.MINUTES);
            return Files.readString(log, StandardCharsets.ISO_8859_1);
        } finally {
            process.destroyForcibly();
        }
    }

    static String statuses(Stack stack) {
        String order = "{\"customer_name\": \"Ada\", \"quantity\": 1, \"tags\": []}";
        return "statuses "
                + Stream.of(
                                stack.post("/orders", "application/json", order),
                                stack.post("/orders", "application/json", "{}"),
                                stack.post("/signups", "application/x-www-form-urlencoded", "name=Ada"),
                                stack.get("/find?ids=1,2"),
                                stack.get("/find?size=101"))
                        .map(Answer::status)
                        .toList();
    }

    static final class OnMvc {
        public static void main(String[] args) {
            try (ConfigurableApplicationContext server = Stack.MVC.context()) {
                System.out.println(statuses(Stack.MVC));
            }
        }
    }

    static final class Flooded {
        public static void main(String[] args) {
            List<byte[]> body = new ArrayList<>(List.of("<order>".getBytes(StandardCharsets.UTF_8)));
            body.addAll(Collections.nCopies(2000, "<tags>a</tags>".repeat(1100).getBytes(StandardCharsets.UTF_8)));
            try (ConfigurableApplicationContext server =
                    Stack.WEBFLUX.builder().run("--typed-codec.limits.max-size=32MB")) {
                Answer answer = Stack.send(
                        "POST",
                        Stack.url(server) + "/orders",
                        BodyPublishers.ofByteArrays(body),
                        "Content-Type",
                        "application/xml");
                System.out.println("errors " + answer.errors());
            }
        }
    }

    static final class OnWebFlux {
        /** The lines go from the server to a client, and from there back to the server. */
        public static void main(String[] args) {
            try (ConfigurableApplicationContext server = Stack.WEBFLUX.context()) {
                System.out.println(statuses(Stack.WEBFLUX));
                WebClient client = server.getBean(WebClient.Builder.class)
                        .baseUrl(Stack.url(server))
                        .build();
                Flux<Model.Line> lines = client.get()
                        .uri("/many?count=" + LINES_OF_4_KB)
                        .accept(MediaType.APPLICATION_NDJSON)
                        .retrieve()
                        .bodyToFlux(Model.Line.class);
                Mono<Long> count = client.post()
                        .uri("/count")
                        .contentType(MediaType.APPLICATION_NDJSON)
                        .body(lines, Model.Line.class)
                        .retrieve()
                        .bodyToMono(Long.class);
                System.out.println("streamed " + count.block());
            }
        }
    }
}
