package dev.typedcodec.spring.wire;

import jakarta.validation.constraints.Size;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.reactor.netty.NettyReactiveWebServerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.client.ReactorResourceFactory;
import org.springframework.http.codec.ServerSentEvent;
import org.springframework.http.codec.multipart.FilePart;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.reactive.function.client.WebClient;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.reactive.function.server.ServerResponse;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** The application on WebFlux. */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
@Import({OwnEventLoops.class, SharedController.class, ReactiveApplication.Streams.class})
class ReactiveApplication {

    record Upload(
            String title,
            FilePart file,
            @Nullable FilePart cover,
            @Size(max = 2) List<FilePart> extras) {}

    /** Tomcat is on the class path too, and Spring Boot would prefer it. */
    @Bean
    NettyReactiveWebServerFactory server(ReactorResourceFactory resources) {
        NettyReactiveWebServerFactory factory = new NettyReactiveWebServerFactory();
        factory.setResourceFactory(resources);
        return factory;
    }

    @Bean
    RouterFunction<ServerResponse> routes() {
        return RouterFunctions.route()
                .POST(
                        "/functional",
                        request -> request.bodyToMono(Model.Order.class).flatMap(ServerResponse.ok()::bodyValue))
                .POST(
                        "/functional/lazy",
                        request -> ServerResponse.ok().body(request.bodyToFlux(Model.Line.class), Model.Line.class))
                .build();
    }

    @RestController
    static class Streams {
        @Autowired
        WebClient.Builder clients;

        @PostMapping(path = "/uploads", consumes = "multipart/form-data")
        Mono<String> upload(@RequestBody Mono<Upload> form) {
            return form.flatMap(upload -> DataBufferUtils.join(upload.file().content())
                    .map(content -> {
                        String text = content.toString(StandardCharsets.UTF_8);
                        DataBufferUtils.release(content);
                        return upload.title() + " " + text + " " + (upload.cover() != null) + " "
                                + upload.extras().stream()
                                        .map(FilePart::filename)
                                        .toList();
                    }));
        }

        @GetMapping("/relay")
        Mono<Model.Order> relay(@RequestHeader("Host") String host) {
            return clients.build()
                    .get()
                    .uri("http://" + host + "/broken")
                    .retrieve()
                    .bodyToMono(Model.Order.class);
        }

        @PostMapping("/relay")
        Mono<String> forward(@RequestHeader("Host") String host, @RequestBody Mono<Model.Line> line) {
            return clients.build()
                    .post()
                    .uri("http://" + host + "/mono")
                    .body(line, Model.Line.class)
                    .retrieve()
                    .bodyToMono(String.class);
        }

        @PostMapping("/mono")
        Mono<Model.Line> mono(@RequestBody Mono<Model.Line> line) {
            return line;
        }

        @PostMapping("/lines")
        Mono<List<Model.Line>> lines(@RequestBody Flux<Model.Line> lines) {
            return lines.collectList();
        }

        @PostMapping("/count")
        Mono<Long> count(@RequestBody Flux<Model.Line> lines) {
            return lines.count();
        }

        @GetMapping("/sorts")
        Flux<Model.Sort> sorts(@RequestParam int count) {
            return Flux.<Model.Sort>just(new Model.Sort.ByDate(true), new Model.Sort.ByField("a\nb"))
                    .take(count);
        }

        @GetMapping("/events")
        Flux<ServerSentEvent<Model.Sort>> events() {
            return sorts(1).map(sort -> ServerSentEvent.builder(sort).id("1").build());
        }

        @GetMapping("/many")
        Flux<Model.Line> many(@RequestParam int count) {
            return Flux.range(0, count).map(i -> new Model.Line("x".repeat(4000), i));
        }
    }
}
