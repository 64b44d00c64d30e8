package dev.typedcodec.spring.wire;

import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

/** The application on Spring MVC. */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
@Import({OwnEventLoops.class, SharedController.class, ServletApplication.Uploads.class})
class ServletApplication {

    record Upload(
            String title,
            MultipartFile file,
            @Nullable MultipartFile cover,
            @Size(max = 2) List<MultipartFile> extras) {}

    @Bean
    RouterFunction<ServerResponse> routes() {
        return RouterFunctions.route()
                .POST("/functional", request -> ServerResponse.ok().body(request.body(Model.Order.class)))
                .build();
    }

    @RestController
    static class Uploads {
        @Autowired
        RestClient.Builder clients;

        @GetMapping("/relay")
        Model.Order relay(@RequestHeader("Host") String host) {
            return clients.build()
                    .get()
                    .uri("http://" + host + "/broken")
                    .retrieve()
                    .body(Model.Order.class);
        }

        @PutMapping("/length")
        int length(@RequestParam String text) {
            return text.length();
        }

        @PostMapping(path = "/uploads", consumes = "multipart/form-data")
        String upload(@RequestBody Upload upload) throws IOException {
            return upload.title() + " " + new String(upload.file().getBytes(), StandardCharsets.UTF_8) + " "
                    + (upload.cover() != null) + " "
                    + upload.extras().stream()
                            .map(MultipartFile::getOriginalFilename)
                            .toList();
        }
    }
}
