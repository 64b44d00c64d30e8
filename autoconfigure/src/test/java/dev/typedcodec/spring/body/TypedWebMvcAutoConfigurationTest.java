package dev.typedcodec.spring.body;

import static dev.typedcodec.spring.body.MockShop.RUNNER;
import static dev.typedcodec.spring.body.MockShop.post;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import dev.typedcodec.Codecs;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.option.Naming;
import dev.typedcodec.problem.DefinitionException;
import dev.typedcodec.spring.body.MockShop.Person;
import dev.typedcodec.spring.codecs.TypedCodecAutoConfiguration;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.GsonHttpMessageConverter;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.util.StreamUtils;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

@ExtendWith(OutputCaptureExtension.class)
class TypedWebMvcAutoConfigurationTest {

    private static final String ADA = "{'firstName':'Ada','age':36}";
    private static final String SNAKE = "{'first_name':'Ada','age':36}";

    record Job(@Default("many") int workers) {}

    record Clash(
            @JsonProperty("a") int one, @JsonProperty("a") int other) {}

    @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class)
    record Linked(String name) {}

    @RestController
    static class Mistaken {
        @PostMapping("/jobs")
        Shop.Envelope<Clash> create(@RequestBody List<Job> jobs) {
            return new Shop.Envelope<>();
        }
    }

    @RestController
    static class Links {
        @PostMapping("/links")
        Linked echo(@RequestBody Linked linked) {
            return linked;
        }
    }

    @RestControllerAdvice
    static class Enveloping implements ResponseBodyAdvice<Object> {
        @Override
        public boolean supports(MethodParameter returned, Class<? extends HttpMessageConverter<?>> converter) {
            return JacksonJsonHttpMessageConverter.class.isAssignableFrom(converter);
        }

        @Override
        public Object beforeBodyWrite(
                Object body,
                MethodParameter returned,
                MediaType type,
                Class<? extends HttpMessageConverter<?>> converter,
                ServerHttpRequest request,
                ServerHttpResponse response) {
            return Map.of("data", body);
        }
    }

    static class CsvConverter extends AbstractHttpMessageConverter<Person> {
        CsvConverter() {
            super(MediaType.valueOf("text/csv"));
        }

        @Override
        protected boolean supports(Class<?> type) {
            return type == Person.class;
        }

        @Override
        public boolean canWrite(Class<?> type, MediaType mediaType) {
            return false;
        }

        @Override
        protected Person readInternal(Class<? extends Person> type, HttpInputMessage message) throws IOException {
            String[] cells = StreamUtils.copyToString(message.getBody(), StandardCharsets.UTF_8)
                    .split(",");
            return new Person(cells[0], Integer.parseInt(cells[1]));
        }

        @Override
        protected void writeInternal(Person person, HttpOutputMessage message) {
            throw new UnsupportedOperationException();
        }
    }

    /** An application that another test started has left its log levels behind. */
    @BeforeAll
    static void hearTheLog() {
        LoggingSystem.get(Codecs.class.getClassLoader()).setLogLevel("dev.typedcodec", LogLevel.INFO);
    }

    @AfterAll
    static void leaveTheLog() {
        LoggingSystem.get(Codecs.class.getClassLoader()).setLogLevel("dev.typedcodec", null);
    }

    @Test
    void followsTheMapperUnlessAPropertySaysOtherwise() {
        WebApplicationContextRunner snake =
                RUNNER.withPropertyValues("spring.jackson.property-naming-strategy=SNAKE_CASE");

        snake.run(context -> assertThat(post(context, SNAKE).ok()).isEqualTo(SNAKE));
        snake.withPropertyValues("typed-codec.naming=lower-camel-case")
                .run(context -> assertThat(post(context, ADA).ok()).isEqualTo(ADA));
    }

    @Test
    void followsAConverterThatHasAMapperAndAPrefixOfItsOwn() {
        JacksonJsonHttpMessageConverter own = new JacksonJsonHttpMessageConverter(
                JsonMapper.builder().propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE));
        own.setJsonPrefix("//");

        RUNNER.withBean(JacksonJsonHttpMessageConverter.class, () -> own).run(context -> {
            assertThat(post(context, SNAKE).ok()).isEqualTo("//" + SNAKE);
            assertThat(post(context, ADA).problems()).containsExactly("/first_name missing");
        });
    }

    @Test
    void standsBeforeGsonAndSaysSo(CapturedOutput log) {
        RUNNER.withBean(GsonHttpMessageConverter.class)
                .run(context ->
                        assertThat(post(context, "{'age':1}").problems()).containsExactly("/firstName missing"));

        assertThat(log).contains("GsonHttpMessageConverter, whose settings typed-codec cannot follow");
    }

    @Test
    void checksWhatAConverterOfTheApplicationsHasRead() {
        RUNNER.withBean(CsvConverter.class).run(context -> {
            assertThat(post(context, "/people", "Ada,36", "text/csv").ok()).isEqualTo(ADA);
            assertThat(post(context, "/people", "Ada,-1", "text/csv").problems())
                    .containsExactly("/age too_small");
        });
    }

    @Test
    void keepsABodyAdviceForJacksonsConvertersWorking() {
        RUNNER.withBean(Enveloping.class)
                .run(context -> assertThat(post(context, ADA).ok()).isEqualTo("{'data':" + ADA + "}"));
    }

    @Test
    void backsOffForTheApplicationsCodecsAndMakesThemAGuest() {
        Codecs own = Codecs.builder().naming(Naming.SNAKE_CASE).build();

        RUNNER.withBean(Codecs.class, () -> own).withBean(Links.class).run(context -> {
            assertThat(context.getBean(Codecs.class)).isSameAs(own);
            assertThat(post(context, SNAKE).ok()).isEqualTo(SNAKE);
            assertThat(post(context, "/links", "{'@id':1,'name':'a'}", "application/json")
                            .ok())
                    .isEqualTo("{'@id':1,'name':'a'}");
        });
    }

    @Test
    void failsTheStartWithTheMistakesOfAllHandlers() {
        RUNNER.withBean(Mistaken.class)
                .run(context -> assertThat(context)
                        .getFailure()
                        .isInstanceOf(DefinitionException.class)
                        .hasMessageContainingAll("2 mistakes", "Job.workers", "Clash"));
    }

    @Test
    void saysWhatItTookAndWhatItLeft(CapturedOutput log) {
        RUNNER.withBean(Links.class).run(context -> post(context, "/links", "{'name':'a'}", "application/json"));

        assertThat(log.getOut())
                .containsOnlyOnce("typed-codec takes 1 type that controllers use")
                .containsOnlyOnce("Linked is left to Jackson: it has @JsonIdentityInfo");
    }

    @Test
    void requiresOnlyWhatIsDeclaredOnRequest() {
        RUNNER.withPropertyValues("typed-codec.nullness=declared").run(context -> {
            assertThat(post(context, "{'age':1}").ok()).isEqualTo("{'firstName':null,'age':1}");
            assertThat(post(context, "{}").problems()).containsExactly("/age missing");
        });
    }

    @Test
    void onlyReportsOnRequest(CapturedOutput log) {
        RUNNER.withPropertyValues("typed-codec.report-only=true", "typed-codec.limits.max-size=40B")
                .withBean(Mistaken.class)
                .run(context -> {
                    assertThat(post(context, "{'age':'-1'}").ok()).isEqualTo("{'firstName':null,'age':-1}");
                    assertThat(post(context, " ".repeat(30) + ADA).ok()).isEqualTo(ADA);
                    assertThat(post(context, "/jobs", "[{'workers':1}]", "application/json")
                                    .status())
                            .isEqualTo(200);
                });

        assertThat(log)
                .contains(
                        "Would refuse a request for Person: [/age: ",
                        "/firstName: ",
                        "larger than 40 bytes",
                        "Job.workers");
    }

    @Test
    void doesNothingOnceSwitchedOff() {
        RUNNER.withPropertyValues("typed-codec.enabled=false").run(context -> {
            assertThat(context).doesNotHaveBean(Codecs.class).doesNotHaveBean(BodyConfigurer.class);
            assertThat(post(context, "{'age':-1}").ok()).isEqualTo("{'firstName':null,'age':-1}");
        });
    }

    @Test
    void needsNoSpringMvc() {
        new WebApplicationContextRunner()
                .withConfiguration(
                        AutoConfigurations.of(TypedCodecAutoConfiguration.class, TypedWebMvcAutoConfiguration.class))
                .withClassLoader(new FilteredClassLoader(WebMvcConfigurer.class))
                .run(context -> assertThat(context).hasSingleBean(Codecs.class).doesNotHaveBean(BodyConfigurer.class));
    }
}
