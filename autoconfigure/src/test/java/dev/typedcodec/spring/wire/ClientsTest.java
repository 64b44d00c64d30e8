package dev.typedcodec.spring.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.problem.Problem;
import dev.typedcodec.spring.QueryParams;
import dev.typedcodec.spring.client.ErrorAnswers;
import dev.typedcodec.spring.client.QueryParamsArgumentResolver;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.assertj.core.groups.Tuple;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.restclient.RestTemplateBuilder;
import org.springframework.context.ApplicationContext;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestTemplate;
import org.springframework.web.client.support.RestClientAdapter;
import org.springframework.web.reactive.function.client.WebClient;
import org.springframework.web.reactive.function.client.support.WebClientAdapter;
import org.springframework.web.service.annotation.GetExchange;
import org.springframework.web.service.annotation.PostExchange;
import org.springframework.web.service.invoker.HttpExchangeAdapter;
import org.springframework.web.service.invoker.HttpServiceProxyFactory;

@ParameterizedClass
@EnumSource(Stack.class)
@SuppressWarnings("removal") // RestTemplate is on its way out, and still widely used.
record ClientsTest(Stack stack) {

    private static final List<String> PIECES = List.of(
            "a+b & c", "+", "&", "=", "%", "%20", ",", "{}", "{x}", "[0]", ".", " ", "#", "?", "/", "\"", "null", "日本語",
            "ж", "😀", "a");

    interface Service {
        @GetExchange("/wide/query")
        Model.Wide query(@QueryParams Model.Wide wide);

        @GetExchange
        Model.Wide query(URI target, @RequestParam int other, @QueryParams Model.Wide wide);

        @PostExchange(url = "/wide/query?fixed=1", contentType = "application/x-www-form-urlencoded")
        Model.Wide queryBesideForm(@RequestParam String text, @QueryParams Model.Wide wide);

        @PostExchange("/wide/body")
        Model.Wide body(@RequestBody Model.Wide wide);

        @GetExchange("/optional")
        String optional(@QueryParams Model.@Nullable Line line);

        @PostExchange("/orders")
        Model.Order order(@RequestBody Model.Order order);

        @PostExchange(url = "/parts", contentType = "multipart/form-data")
        Model.Order part(@RequestPart Model.Order order);

        @PostExchange(url = "/signups", contentType = "application/x-www-form-urlencoded")
        Model.Signup form(@RequestBody Model.Signup signup);

        @GetExchange("/broken")
        Model.Order broken();
    }

    @Test
    @DisplayName("Q8: any record comes back equal, sent as a query and as a body")
    void recordsComeBackUnchanged() {
        Random random = new Random(5);
        for (Service service : services()) {
            for (int i = 0; i < 60; i++) {
                Model.Wide wide = wide(random);

                assertThat(service.query(wide)).isEqualTo(wide);
                assertThat(service.body(wide)).isEqualTo(wide);
                assertThat(service.query(URI.create(stack.url() + "/wide/query?fixed=1"), 2, wide))
                        .isEqualTo(wide);
            }
        }
    }

    @Test
    void aRecordIsSentAsAForm() {
        Model.Signup signup = new Model.Signup("a+b & ж", true, PIECES, null);

        assertThat(services())
                .allSatisfy(service -> assertThat(service.form(signup)).isEqualTo(signup));
    }

    @Test
    void theQueryStaysOutOfAForm() {
        Model.Wide wide = wide(new Random(1));

        assertThat(services())
                .allSatisfy(service ->
                        assertThat(service.queryBesideForm("field", wide)).isEqualTo(wide));
    }

    @Test
    void aNullableQueryMayBeLeftOut() {
        assertThat(services()).allSatisfy(service -> {
            assertThat(service.optional(null)).isEqualTo("none");
            assertThatThrownBy(() -> service.query(null)).hasMessageContaining("must not be null");
        });
    }

    @Test
    void aPartIsWrittenByOurRules() {
        Model.Order order = new Model.Order("Ada", 1, List.of(), Model.Status.OPEN);

        assertThat(services())
                .allSatisfy(service -> assertThat(service.part(order)).isEqualTo(order));
    }

    @Test
    void aBrokenResponseFailsWithAllItsProblems() {
        List<Throwable> failures = new ArrayList<>();
        services().forEach(service -> failures.add(catchThrowable(service::broken)));
        failures.add(catchThrowable(() -> template().getForObject(stack.url() + "/broken", Model.Order.class)));

        assertThat(failures).allSatisfy(failure -> {
            assertThat(failure.getCause()).isInstanceOf(CodecException.class);
            assertThat(((CodecException) failure.getCause()).problems())
                    .extracting(Problem::pointer)
                    .containsExactly("/quantity", "/tags/0", "/customer_name");
        });
    }

    @Test
    void aRestTemplateWritesAndReadsOurTypes() {
        Model.Wide wide = wide(new Random(2));

        assertThat(template().postForObject(stack.url() + "/wide/body", wide, Model.Wide.class))
                .isEqualTo(wide);
    }

    @Test
    void anErrorAnswerIsReadBackIntoProblems() {
        assertThat(ErrorAnswers.problems(stack.post(
                                "/orders",
                                "application/json",
                                "{\"customer_name\": \"Ada\", \"quantity\": 1, \"tags\": [null]}")
                        .bytes()))
                .containsExactly(new Problem("/tags/0", Code.NULL, "must not be null", null));
        assertThat(ErrorAnswers.problems(stack.get("/find?ids=1,x&age.min=y").bytes()))
                .extracting(Problem::pointer, Problem::code)
                .containsExactly(Tuple.tuple("/ids/1", Code.TYPE), Tuple.tuple("/age/min", Code.TYPE));
        assertThat(ErrorAnswers.problems(stack.get("/nowhere").bytes())).isEmpty();
        assertThat(ErrorAnswers.problems(new byte[0])).isEmpty();
    }

    private RestTemplate template() {
        return Stack.MVC.context().getBean(RestTemplateBuilder.class).build();
    }

    /** In a reactive application, Spring Boot does not give a {@code RestClient} the application's mapper. */
    private List<Service> services() {
        ApplicationContext context = stack.context();
        return Stream.<HttpExchangeAdapter>of(
                        RestClientAdapter.create(Stack.MVC
                                .context()
                                .getBean(RestClient.Builder.class)
                                .baseUrl(stack.url())
                                .build()),
                        WebClientAdapter.create(context.getBean(WebClient.Builder.class)
                                .baseUrl(stack.url())
                                .build()))
                .map(adapter -> HttpServiceProxyFactory.builderFor(adapter)
                        .customArgumentResolver(context.getBean(QueryParamsArgumentResolver.class))
                        .build()
                        .createClient(Service.class))
                .toList();
    }

    private static Model.Wide wide(Random random) {
        Map<String, String> labels = new LinkedHashMap<>();
        some(random, () -> text(random)).forEach(key -> labels.put(key, text(random)));
        return new Model.Wide(
                text(random),
                random.nextBoolean() ? null : text(random),
                some(random, () -> text(random)),
                some(random, () -> new Model.Line(text(random), random.nextInt())),
                labels,
                Instant.ofEpochSecond(random.nextInt()).atOffset(ZoneOffset.ofHours(random.nextInt(-5, 6))),
                BigDecimal.valueOf(random.nextInt(), random.nextInt(4)),
                random.nextBoolean()
                        ? new Model.Sort.ByDate(random.nextBoolean())
                        : new Model.Sort.ByField(text(random)));
    }

    private static String text(Random random) {
        return String.join("", some(random, () -> PIECES.get(random.nextInt(PIECES.size()))));
    }

    private static <T> List<T> some(Random random, Supplier<T> element) {
        return Stream.generate(element).limit(random.nextInt(4)).toList();
    }
}
