package dev.typedcodec.spring.wire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typedcodec.annotation.Default;
import dev.typedcodec.problem.DefinitionException;
import dev.typedcodec.spring.InvalidRequestException;
import dev.typedcodec.spring.QueryParams;
import dev.typedcodec.spring.codecs.TypedCodecAutoConfiguration;
import dev.typedcodec.spring.form.TypedFormAutoConfiguration;
import dev.typedcodec.spring.internal.web.RefusalListener;
import dev.typedcodec.spring.query.TypedQueryAutoConfiguration;
import dev.typedcodec.spring.reactive.TypedWebFluxAutoConfiguration;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.http.codec.CodecCustomizer;
import org.springframework.boot.http.codec.autoconfigure.CodecsAutoConfiguration;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import org.springframework.boot.webflux.autoconfigure.WebFluxAutoConfiguration;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.codec.json.JacksonJsonDecoder;
import org.springframework.http.codec.json.JacksonJsonEncoder;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.test.web.reactive.server.EntityExchangeResult;
import org.springframework.test.web.reactive.server.WebTestClient;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.reactive.result.method.annotation.ResponseEntityExceptionHandler;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerWebInputException;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

/** How WebFlux with typed-codec behaves under each set-up that an application may have. */
class WebFluxSetUpTest {
    private static final String GOOD = "{\"customerName\": \"Ada\", \"quantity\": 1, \"tags\": []}";
    private static final String BAD = GOOD.replace('1', '0');

    private final ReactiveWebApplicationContextRunner runner = new ReactiveWebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    JacksonAutoConfiguration.class,
                    CodecsAutoConfiguration.class,
                    WebFluxAutoConfiguration.class,
                    TypedCodecAutoConfiguration.class,
                    TypedWebFluxAutoConfiguration.class,
                    TypedQueryAutoConfiguration.class,
                    TypedFormAutoConfiguration.class))
            .withPropertyValues(
                    "typed-codec.packages=" + Model.class.getPackageName(),
                    "spring.webflux.problemdetails.enabled=true")
            .withUserConfiguration(SharedController.class);

    @Test
    void answersBeforeBootsHandlerAndAHandlerOfEverything() {
        runner.withUserConfiguration(OfEverything.class)
                .run(context -> assertThat(refusals(context))
                        .allSatisfy(answer -> assertThat(answer.errors()).hasSize(1)));
    }

    @ParameterizedTest
    @ValueSource(classes = {OfOurs.class, OfUnreadableMessages.class})
    void stepsAsideForTheApplicationsHandlerWhateverItsOrder(Class<?> advice) {
        runner.withUserConfiguration(advice)
                .run(context ->
                        assertThat(refusals(context)).extracting(Answer::ok).containsOnly("own"));
    }

    @Test
    void stepsAsideForAHandlerOfBadInput() {
        runner.withPropertyValues("spring.webflux.problemdetails.enabled=false")
                .withUserConfiguration(OfBadInput.class)
                .run(context ->
                        assertThat(refusals(context)).extracting(Answer::ok).containsOnly("own"));
    }

    @Test
    void aResponseEntityExceptionHandlerKeepsTheProblemsAndTheStatus() {
        runner.withUserConfiguration(Inheriting.class)
                .withPropertyValues("typed-codec.limits.max-size=100B")
                .run(context -> {
                    assertThat(refusals(context))
                            .allSatisfy(answer -> assertThat(answer.errors()).hasSize(1));
                    assertThat(post(context, "/orders", GOOD + " ".repeat(100)).errors(413))
                            .containsExactly("pointer= limit");
                });
    }

    @Test
    void anAdviceForOtherControllersDoesNotCount() {
        runner.withUserConfiguration(ForOthers.class)
                .run(context -> assertThat(refusals(context))
                        .allSatisfy(answer -> assertThat(answer.errors()).hasSize(1)));
    }

    @Test
    void anExceptionThatOnlyHasARefusalAsItsCauseStaysTheApplications() {
        runner.withUserConfiguration(Wrapping.class, OfEverything.class)
                .run(context -> assertThat(post(context, "/wrapped", BAD).ok()).isEqualTo("own"));
        runner.withUserConfiguration(Wrapping.class)
                .run(context ->
                        assertThat(post(context, "/wrapped", BAD).status()).isEqualTo(409));
    }

    @Test
    void springsSizeLimitStandsUnlessOursIsSet() {
        String large = GOOD + " ".repeat(300 * 1024);

        runner.run(context ->
                assertThat(post(context, "/orders", large).errors(413)).containsExactly("pointer= limit"));
        runner.withPropertyValues("spring.http.codecs.max-in-memory-size=1MB").run(context -> {
            assertThat(post(context, "/orders", large).status()).isEqualTo(200);
            assertThat(send(context, HttpMethod.POST, "/orders", MediaType.APPLICATION_YAML, large)
                            .status())
                    .isEqualTo(200);
        });
    }

    @Test
    void reportOnlyCountsTheProblemsAndBindsAsJacksonWould() {
        List<Boolean> enforced = new ArrayList<>();
        runner.withPropertyValues("typed-codec.report-only=true")
                .withBean(RefusalListener.class, () -> (refusal, refused) -> enforced.add(refused))
                .run(context -> {
                    assertThat(post(context, "/orders", BAD).ok())
                            .isEqualTo("{'customerName':'Ada','quantity':0,'tags':[],'status':null}");
                    assertThat(post(context, "/orders", GOOD).ok()).endsWith("'status':null}");
                    assertThat(enforced).containsExactly(false);
                });
    }

    @Test
    void followsAMapperThatTheApplicationGaveItsCodecs() {
        JsonMapper mapper = JsonMapper.builder()
                .propertyNamingStrategy(PropertyNamingStrategies.KEBAB_CASE)
                .build();
        CodecCustomizer own = codecs -> {
            codecs.defaultCodecs().jacksonJsonDecoder(new JacksonJsonDecoder(mapper));
            codecs.defaultCodecs().jacksonJsonEncoder(new JacksonJsonEncoder(mapper));
        };

        runner.withBean("own", CodecCustomizer.class, () -> own)
                .run(context -> assertThat(post(context, "/orders", GOOD.replace("customerName", "customer-name"))
                                .ok())
                        .isEqualTo("{'customer-name':'Ada','quantity':1,'tags':[],'status':'OPEN'}"));
    }

    @Test
    void aStreamStaysOneValueToALineThoughOutputIsIndented() {
        runner.withPropertyValues("spring.jackson.serialization.indent-output=true")
                .withUserConfiguration(Lines.class)
                .run(context -> assertThat(post(context, "/lines", "").ok()).isEqualTo("{'sku':'a','count':1}\n"));
    }

    @Test
    void aMistakenTypeFailsTheStart() {
        runner.withUserConfiguration(Mistaken.class)
                .run(context -> assertThat(context)
                        .getFailure()
                        .isInstanceOf(DefinitionException.class)
                        .hasMessageContainingAll("Job.workers", "Page.size"));
    }

    /** A bad body, a bad query, a bad form and a bad patch. */
    private static List<Answer> refusals(ApplicationContext context) {
        return List.of(
                post(context, "/orders", BAD),
                post(context, "/find?size=x", ""),
                send(context, HttpMethod.POST, "/signups", MediaType.APPLICATION_FORM_URLENCODED, "age=1"),
                send(context, HttpMethod.PATCH, "/orders", MediaType.APPLICATION_JSON, "{\"quantity\": 0}"));
    }

    private static Answer post(ApplicationContext context, String target, String json) {
        return send(context, HttpMethod.POST, target, MediaType.APPLICATION_JSON, json);
    }

    private static Answer send(
            ApplicationContext context, HttpMethod method, String target, MediaType type, String body) {
        EntityExchangeResult<byte[]> result = WebTestClient.bindToApplicationContext(context)
                .configureClient()
                .responseTimeout(Duration.ofMinutes(1))
                .build()
                .method(method)
                .uri(target)
                .contentType(type)
                .bodyValue(body.getBytes(StandardCharsets.UTF_8))
                .exchange()
                .expectBody()
                .returnResult();
        return new Answer(
                result.getStatus().value(),
                String.valueOf(result.getResponseHeaders().getContentType()),
                result.getResponseBodyContent());
    }

    @RestControllerAdvice
    @Order(-5)
    static class OfEverything {
        @ExceptionHandler
        String handle(Exception e) {
            return "own";
        }
    }

    @RestControllerAdvice
    static class OfOurs {
        @ExceptionHandler
        String handle(InvalidRequestException e) {
            return "own";
        }
    }

    @RestControllerAdvice
    static class OfUnreadableMessages {
        @ExceptionHandler
        String handle(HttpMessageNotReadableException e) {
            return "own";
        }
    }

    @RestControllerAdvice
    static class OfBadInput {
        @ExceptionHandler
        String handle(ServerWebInputException e) {
            return "own";
        }
    }

    @RestControllerAdvice
    static class Inheriting extends ResponseEntityExceptionHandler {}

    @RestControllerAdvice(assignableTypes = Mistaken.class)
    static class ForOthers extends OfOurs {}

    @RestController
    static class Wrapping {
        @PostMapping("/wrapped")
        Mono<Model.Order> wrap(@RequestBody Mono<Model.Order> order) {
            return order.onErrorMap(cause -> new ResponseStatusException(HttpStatus.CONFLICT, "own", cause));
        }
    }

    @RestController
    static class Lines {
        @PostMapping(path = "/lines", produces = "application/x-ndjson")
        Flux<Model.Line> lines() {
            return Flux.just(new Model.Line("a", 1));
        }
    }

    @RestController
    static class Mistaken {
        record Job(@Default("many") int workers) {}

        record Page(@Default("all") int size) {}

        @PostMapping("/jobs")
        void create(@RequestBody Flux<Job> jobs, @QueryParams Page page) {}
    }
}
