package dev.typedcodec.spring.body;

import dev.typedcodec.spring.codecs.TypedCodecAutoConfiguration;
import jakarta.validation.constraints.Min;
import org.jspecify.annotations.NullUnmarked;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.http.converter.autoconfigure.HttpMessageConvertersAutoConfiguration;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.WebApplicationContext;

/** Small applications without a server, for tests that each need their own set-up. */
final class MockShop {

    static final WebApplicationContextRunner RUNNER = new WebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    JacksonAutoConfiguration.class,
                    HttpMessageConvertersAutoConfiguration.class,
                    WebMvcAutoConfiguration.class,
                    TypedCodecAutoConfiguration.class,
                    TypedWebMvcAutoConfiguration.class))
            .withPropertyValues("typed-codec.packages=" + MockShop.class.getPackageName())
            .withBean(Echoes.class);

    private MockShop() {}

    @NullUnmarked
    record Person(String firstName, @Min(0) int age) {}

    @RestController
    static class Echoes {
        @PostMapping("/people")
        Person echo(@RequestBody Person person) {
            return person;
        }
    }

    static Caller.Answer post(WebApplicationContext context, String body) throws Exception {
        return post(context, "/people", body, "application/json");
    }

    static Caller.Answer post(WebApplicationContext context, String path, String body, String contentType)
            throws Exception {
        MockHttpServletResponse response = MockMvcBuilders.webAppContextSetup(context)
                .build()
                .perform(MockMvcRequestBuilders.post(path)
                        .contentType(contentType)
                        .content(Caller.json(body)))
                .andReturn()
                .getResponse();
        return new Caller.Answer(
                response.getStatus(), String.valueOf(response.getContentType()), response.getContentAsByteArray());
    }
}
