package dev.typedcodec.spring.body;

import static dev.typedcodec.spring.body.MockShop.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typedcodec.annotation.Default;
import dev.typedcodec.spring.QueryParams;
import dev.typedcodec.spring.body.MockShop.Person;
import dev.typedcodec.spring.query.TypedQueryAutoConfiguration;
import dev.typedcodec.type.Patch;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

/** Habits of services that have grown up with Jackson. */
class RunningServicesTest {

    private static final String JSON = "application/json";
    private static final WebApplicationContextRunner SERVICE = RUNNER.withBean(Habits.class);

    record Result<T>(T data) {}

    record Range(int to, @Default("1") int from) {}

    sealed interface Outcome {
        record Failed(String why) implements Outcome {}
    }

    @RestController
    static class Habits {
        @PostMapping("/ranges")
        Range range(@RequestBody Range range) {
            return range;
        }

        @PostMapping("/query")
        Range query(@QueryParams Range range) {
            return range;
        }

        @PostMapping("/elsewhere")
        Person edit(@RequestBody Patch<Person> patch) {
            return CompletableFuture.supplyAsync(() -> patch.applyTo(new Person("Ada", 36)))
                    .join();
        }

        @PostMapping("/result")
        Result<Person> result() {
            return unchecked(new Result<>("not found"));
        }

        @PostMapping("/outcomes")
        Map<String, Outcome> outcomes() {
            return unchecked(Map.of("data", List.of(new Outcome.Failed("late"))));
        }

        @PostMapping("/failing")
        void fail() {
            throw new UnsupportedOperationException("closed");
        }

        @ExceptionHandler
        Outcome failed(UnsupportedOperationException e) {
            return new Outcome.Failed(String.valueOf(e.getMessage()));
        }

        @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
        private static <T> T unchecked(Object value) {
            return (T) value;
        }
    }

    @Test
    void servesAnApplicationThatExtendsTheConfigurationSupport() {
        RouterFunction<ServerResponse> route = RouterFunctions.route()
                .POST("/function", request -> ServerResponse.ok().body(request.body(Range.class)))
                .build();

        SERVICE.withUserConfiguration(WebMvcConfigurationSupport.class)
                .withConfiguration(AutoConfigurations.of(TypedQueryAutoConfiguration.class))
                .withBean(RouterFunction.class, () -> route)
                .run(context -> {
                    for (String path : List.of("/ranges", "/function", "/query?to=2")) {
                        assertThat(answer(context, path, "{'to':2}")).isEqualTo("200 {'to':2,'from':1}");
                    }
                    assertThat(answer(context, "/ranges", "{}"))
                            .startsWith("400")
                            .contains("'/to','code':'missing'");
                    assertThat(answer(context, "/failing", "")).isEqualTo("200 {'type':'failed','why':'closed'}");
                });
    }

    @Test
    void keepsItsTypesUnderAMapperThatSortsMembers() {
        SERVICE.withPropertyValues("spring.jackson.mapper.sort-creator-properties-first=false")
                .run(context ->
                        assertThat(answer(context, "/ranges", "{'to':2}")).isEqualTo("200 {'from':1,'to':2}"));
    }

    @Test
    void refusesAPatchThatFailsOnAnotherThread() {
        SERVICE.run(context -> assertThat(answer(context, "/elsewhere", "{'firstName':null}"))
                .startsWith("400")
                .contains("'/firstName','code':'missing'"));
    }

    @Test
    void writesAValueWhoseTypeArgumentsAreUntrue() {
        SERVICE.run(context -> {
            assertThat(answer(context, "/result", "")).isEqualTo("200 {'data':'not found'}");
            assertThat(answer(context, "/outcomes", "")).isEqualTo("200 {'data':[{'type':'failed','why':'late'}]}");
        });
    }

    private static String answer(WebApplicationContext context, String path, String body) throws Exception {
        MockHttpServletResponse response = MockMvcBuilders.webAppContextSetup(context)
                .build()
                .perform(MockMvcRequestBuilders.post(path)
                        .contentType(JSON)
                        .accept(JSON)
                        .content(Caller.json(body)))
                .andReturn()
                .getResponse();
        return response.getStatus() + " " + response.getContentAsString().replace('"', '\'');
    }
}
