package dev.typedcodec.internal.format.query;

import static dev.typedcodec.internal.format.Refusals.placesOf;
import static dev.typedcodec.internal.format.Refusals.problemsOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.internal.format.HostileText;
import dev.typedcodec.option.Limits;
import dev.typedcodec.option.Naming;
import jakarta.validation.constraints.Min;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QueryFormatTest {

    private static final Codecs CODECS = Codecs.standard();
    private static final Codec<Filter> FILTER = CODECS.of(Filter.class);
    private static final Filter NOTHING = new Filter(null, List.of(), List.of(), null, null, 20);

    record Range(int min, int max) {}

    record Filter(
            @Nullable String firstName,
            List<Integer> ids,
            List<String> names,
            @Nullable Range age,
            @Nullable Instant since,
            @Default("20") int size) {}

    sealed interface Sort {
        record ByDate(boolean descending) implements Sort {}

        record ByName(List<String> locales) implements Sort {}
    }

    record Search(Sort sort) {}

    record Paging(
            int page,
            @JsonProperty("page.size") int size,
            @JsonProperty("tag[]") List<String> tags,
            @JsonAlias("filter[q]") String q) {}

    record Item(String sku) {}

    record Basket(List<Item> items, Map<Integer, String> notes) {}

    record Lossy(
            @Default("[a]") List<String> tags,
            @Default("x") @Nullable String note,
            List<@Nullable String> slots,
            Map<String, Object> extra) {}

    record Bounded(@Min(1) int size) {}

    @Test
    @DisplayName("Q1: parameters follow the naming")
    void followsTheNaming() {
        Codec<Filter> snake = Codecs.builder().naming(Naming.SNAKE_CASE).build().of(Filter.class);
        assertThat(snake.fromQuery("?first_name=Ada+L%C3%A9,x").firstName()).isEqualTo("Ada Lé,x");
    }

    @ParameterizedTest
    @DisplayName("Q2: every spelling of a list")
    @ValueSource(
            strings = {
                "ids=1&ids=2",
                "ids[]=1&ids[]=2",
                "ids%5B%5D=1&ids%5B%5D=2",
                "ids[0]=1&ids[1]=2",
                "ids[1]=2&ids[0]=1",
                "ids=1,2",
                "ids=1%2C2",
                "ids[]=1,2",
                "ids=1&ids[]=2"
            })
    void readsEverySpellingOfAList(String query) {
        assertThat(FILTER.fromQuery(query).ids()).containsExactly(1, 2);
    }

    @Test
    @DisplayName("Q3: an escaped comma is part of a string")
    void anEscapedCommaIsPartOfAString() {
        assertThat(FILTER.fromQuery("names=a%2Cb").names()).containsExactly("a,b");
        assertThat(FILTER.fromQuery("names=a%2Cb,c&names=d").names()).containsExactly("a,b", "c", "d");
    }

    @Test
    @DisplayName("Q4, Q5: brackets nest, and dates need no annotation")
    void readsBracketsAndDates() {
        assertThat(FILTER.fromQuery("age[min]=3&age.max=9&since=2026-03-01T10:00:00Z"))
                .isEqualTo(new Filter(
                        null, List.of(), List.of(), new Range(3, 9), Instant.parse("2026-03-01T10:00:00Z"), 20));
    }

    @Test
    @DisplayName("Q6: an empty field is absent, except in a string")
    void anEmptyFieldIsAbsent() {
        assertThat(FILTER.fromQuery("size=&ids=&age=&since&firstName="))
                .isEqualTo(new Filter("", List.of(), List.of(), null, null, 20));
    }

    @Test
    @DisplayName("Q7: every bad parameter is named")
    void namesEveryBadParameter() {
        assertThat(problemsOf(() -> FILTER.fromQuery("size=x&ids=1&ids=y&age.min=1")))
                .map(problem -> QueryFormat.parameterName(problem.pointer()) + " " + problem.code())
                .containsExactly("size type", "ids[1] type", "age.max missing");
    }

    @Test
    @DisplayName("Q9: a sealed member")
    void readsAndWritesVariants() {
        Codec<Search> searches = CODECS.of(Search.class);
        Search byDate = new Search(new Sort.ByDate(true));
        assertThat(searches.fromQuery("sort.descending=true&sort.type=by-date")).isEqualTo(byDate);
        assertThat(searches.fromQuery("sort.locales=de")).isEqualTo(new Search(new Sort.ByName(List.of("de"))));
        assertThat(searches.toQuery(byDate)).isEqualTo("sort.type=by-date&sort.descending=true");
    }

    @Test
    void junkThatMatchesNoMemberIsIgnored() {
        assertThat(FILTER.fromQuery("utm[=x&a..b&=1&&%zz=%&x[9]=1&y=%FF&z=1&z.a=2&]&size=20&size.unit=rows"))
                .isEqualTo(NOTHING);
    }

    @Test
    void namesMayHoldDotsAndBrackets() {
        Codec<Paging> paging = CODECS.of(Paging.class);
        Paging value = new Paging(1, 2, List.of("a", "b"), "c");
        assertThat(paging.fromQuery("page.size=2&page=1&tag[]=a&tag[]=b&filter[q]=c"))
                .isEqualTo(value);
        assertThat(paging.toQuery(value)).isEqualTo("page=1&page.size=2&tag%5B%5D=a&tag%5B%5D=b&q=c");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            size=1&size=2          | /size duplicate_key
            ids[0]=1&ids[0]=2      | /ids/0 duplicate_key
            ids=1&ids[0]=2         | /ids duplicate_key
            age=3&age.min=1        | /age duplicate_key
            size[gt]=1             | /size type
            ids[a]=1               | /ids type
            firstName=100%         | /firstName syntax
            firstName=%E9          | /firstName syntax
            names=%E9              | /names syntax
            names=a&names=%E9      | /names/1 syntax
            ids[0]=1&ids[2]=3      | /ids/2 limit
            ids[2000000000]=1      | /ids/2000000000 limit
            ids[99999999999999]=1  | /ids/99999999999999 limit
            """)
    void refusesWhatItWouldHaveToGuess(String query, String problem) {
        assertThat(placesOf(() -> FILTER.fromQuery(query))).containsExactly(problem);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.", ".", "[", "[0]"})
    void refusesAKeyOfThousandsOfSteps(String step) {
        assertThat(placesOf(() -> FILTER.fromQuery(step.repeat(5000) + "a=1"))).containsExactly("limit");
    }

    @Test
    void boundsTheValuesThatCommasMake() {
        assertThat(placesOf(() -> FILTER.fromQuery("ids=" + "1,".repeat(1_500_000))))
                .containsExactly("limit");
    }

    @Test
    void boundsTheBranchesThatShortKeysMake() {
        Codec<Filter> small = Codecs.builder()
                .limits(Limits.standard().withMaxSize(100_000))
                .build()
                .of(Filter.class);
        String query =
                IntStream.range(0, 1000).mapToObj(i -> i + ".a".repeat(400)).collect(Collectors.joining("&"));
        assertThat(placesOf(() -> Codecs.standard().of(Filter.class).fromQuery(query)))
                .containsExactly("limit");
        assertThat(placesOf(() -> small.fromQuery("a".repeat(100_001)))).containsExactly("limit");
    }

    @Test
    void writesDotsRepeatedKeysAndIndexes() {
        Filter filter = new Filter("a+b & c", List.of(1, 2), List.of("a,b"), new Range(3, 9), null, 20);
        assertThat(FILTER.toQuery(filter))
                .isEqualTo("firstName=a%2Bb%20%26%20c&ids=1&ids=2&names=a%2Cb&age.min=3&age.max=9&size=20");
        assertThat(CODECS.of(Basket.class).toQueryParams(new Basket(List.of(new Item("a")), Map.of(7, "b"))))
                .containsExactly(entry("items[0].sku", List.of("a")), entry("notes.7", List.of("b")));
    }

    @Test
    void saysWhyAValueCannotBeWritten() {
        Codec<Lossy> lossy = CODECS.of(Lossy.class);
        List<String> tags = List.of("b");
        assertThat(Stream.of(
                                new Lossy(List.of(), "n", List.of(), Map.of()),
                                new Lossy(tags, null, List.of(), Map.of()),
                                new Lossy(tags, "n", Arrays.asList("a", null), Map.of()),
                                new Lossy(tags, "n", List.of(), Map.of("k", 1)),
                                new Lossy(tags, "\ud800", List.of(), Map.of()))
                        .flatMap(value -> placesOf(() -> lossy.toQuery(value)).stream()))
                .containsExactly(
                        "/tags invalid", "/note invalid", "/slots/1 invalid", "/extra/k invalid", "/note invalid");
        assertThat(placesOf(() -> CODECS.of(String.class).toQuery("a"))).containsExactly("type");
    }

    @Test
    void leavesConstraintsToTheReceiver() {
        assertThat(CODECS.of(Bounded.class).toQuery(new Bounded(0))).isEqualTo("size=0");
    }

    @Test
    void hostileTextReadsBackWhetherOrNotTheEncoderEscapesCommas() {
        Codec<HostileText.Sample> samples = CODECS.of(HostileText.Sample.class);
        HostileText hostile = new HostileText(4, true);
        for (int i = 0; i < 300; i++) {
            HostileText.Sample sample = hostile.sample();
            assertThat(samples.fromQuery(samples.toQuery(sample))).isEqualTo(sample);
            String query = QueryWriter.encode(samples.toQueryParams(sample));
            assertThat(samples.fromQuery(query)).isEqualTo(sample);
            assertThat(samples.fromQuery(query.replace("%2C", ",").replace("%20", "+")))
                    .isEqualTo(sample);
        }
    }
}
