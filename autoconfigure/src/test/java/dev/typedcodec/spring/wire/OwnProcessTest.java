package dev.typedcodec.spring.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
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
    private static final String HEAP = "-Xmx48m";
    private static final int LINES_OF_4_KB = 50_000;

    @TempDir
    Path folder;

    @Test
    void mvcNeedsNothingOfWebFlux() throws Exception {
        assertThat(run(OnMvc.class, "webflux|reactor|netty|reactive-streams|http-codec|webclient"))
                .contains("statuses [200, 400, 200, 200, 400]");
    }

    @Test
    void webFluxNeedsNothingOfMvcAndStreamsFourTimesItsHeap() throws Exception {
        assertThat(run(OnWebFlux.class, "webmvc|tomcat|servlet|restclient|http-converter"))
                .contains("statuses [200, 400, 200, 200, 400]", "streamed " + LINES_OF_4_KB);
    }

    private String run(Class<?> main, String absentJars) throws Exception {
        Pattern absent = Pattern.compile("(" + absentJars + ").*\\.jar");
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry ->
                        !absent.matcher(Path.of(entry).getFileName().toString()).find())
                .collect(Collectors.joining(File.pathSeparator));
        Path log = folder.resolve("output");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder = new ProcessBuilder(
                java,
                HEAP,
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                main.getName());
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
