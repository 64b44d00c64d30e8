package dev.typedcodec.internal.format.xml;

import static dev.typedcodec.internal.format.Refusals.placesOf;
import static dev.typedcodec.internal.format.Refusals.problemsOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonRootName;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.Format;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.internal.format.HostileText;
import dev.typedcodec.suite.Answers;
import dev.typedcodec.type.TypeRef;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.dataformat.xml.XmlMapper;
import tools.jackson.dataformat.xml.annotation.JacksonXmlCData;
import tools.jackson.dataformat.xml.annotation.JacksonXmlElementWrapper;
import tools.jackson.dataformat.xml.annotation.JacksonXmlProperty;
import tools.jackson.dataformat.xml.annotation.JacksonXmlText;

class XmlFormatTest {

    private static final Codecs CODECS = Codecs.standard();
    private static final Codec<Order> ORDER = CODECS.of(Order.class);
    private static final String XSI = " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";

    record Price(
            @JacksonXmlProperty(isAttribute = true) String currency,
            @JacksonXmlText BigDecimal amount) {}

    record Line(String sku) {}

    record Order(String name, List<String> tags, List<Line> lines) {}

    record Plain(
            String text,
            @Nullable String none,
            String empty,
            List<Line> lines,
            List<String> noTags,
            @Nullable List<String> nullTags,
            List<@Nullable Integer> slots,
            Map<String, List<Integer>> groups,
            double high) {}

    @JsonRootName(value = "shelf", namespace = "urn:shelf")
    record Annotated(
            String first,
            @JacksonXmlProperty(isAttribute = true) String id,

            @JacksonXmlProperty(isAttribute = true) @Nullable
            String none,

            @JacksonXmlElementWrapper(localName = "books") @JacksonXmlProperty(localName = "book")
            List<String> titles,

            @JacksonXmlElementWrapper(useWrapping = false) List<String> tag,
            @JacksonXmlCData String note,
            @JacksonXmlProperty(namespace = "urn:other") String other) {}

    record Fragile(
            @JacksonXmlProperty(isAttribute = true) @Default("x") @Nullable
            String id,

            @JacksonXmlText @Nullable String text,

            @JacksonXmlElementWrapper(useWrapping = false) @Default("[x]") @Nullable
            List<@Nullable String> tag,

            @JacksonXmlCData @Nullable String note) {}

    sealed interface Pet {
        record Cat(
                @JacksonXmlProperty(isAttribute = true, localName = "called")
                String name,

                List<String> toys) implements Pet {}

        record Fish() implements Pet {}
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
    sealed interface Named {
        @JsonTypeName("one")
        record One(int size) implements Named {}
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "xsi:type")
    sealed interface Schemed {
        @JsonTypeName("two")
        record Two(int size) implements Schemed {}
    }

    record Tagged(Named named, Schemed schemed) {}

    enum Level {
        LOW
    }

    record Scalars(int count, Level level, LocalDate day, Currency currency, String text) {}

    @Test
    @DisplayName("B14: an attribute and the text are both bound")
    void bindsAnAttributeAndText() {
        Price price = new Price("EUR", new BigDecimal("9.90"));
        assertThat(CODECS.of(Price.class).read(Format.XML, "<price currency=\"EUR\">9.90</price>"))
                .isEqualTo(price);
        assertThat(xml(CODECS.of(Price.class), price)).isEqualTo("<Price currency=\"EUR\">9.90</Price>");
    }

    @Test
    void writesWhatXmlMapperWrites() {
        XmlMapper jackson = new XmlMapper();
        Plain plain = new Plain(
                "a\r\n<>&\"",
                null,
                "",
                List.of(new Line("a")),
                List.of(),
                null,
                Arrays.asList(1, null),
                Map.of("k", List.of(1, 2)),
                Double.POSITIVE_INFINITY);
        Annotated annotated = new Annotated("f", "a\n\t\"'", null, List.of("a", "b"), List.of("c"), "<d>", "e");
        assertThat(roundTrip(CODECS.of(Plain.class), plain)).isEqualTo(jackson.writeValueAsString(plain));
        assertThat(roundTrip(CODECS.of(Annotated.class), annotated)).isEqualTo(jackson.writeValueAsString(annotated));
    }

    @Test
    void aTagIsAnAttributeAsWithXmlMapper() {
        Tagged tagged = new Tagged(new Named.One(1), new Schemed.Two(2));
        assertThat(roundTrip(CODECS.of(Tagged.class), tagged)).isEqualTo(new XmlMapper().writeValueAsString(tagged));
    }

    @Test
    void indentsOnRequest() {
        assertThat(roundTrip(
                        Codecs.builder().indent(true).build().of(Order.class),
                        new Order("a", List.of(), List.of(new Line("b")))))
                .isEqualTo("""
                <Order>
                  <name>a</name>
                  <tags/>
                  <lines>
                    <lines>
                      <sku>b</sku>
                    </lines>
                  </lines>
                </Order>
                """);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<tags><tags>a</tags></tags><lines><lines><sku>b</sku></lines></lines>",
                "<tags><tag>a</tag></tags><lines><line><sku>b</sku></line></lines>",
                "<tags>a</tags><lines><sku>b</sku></lines>",
                "<tags lang='en'>a</tags><lines sku='b'/>"
            })
    void aSingleElementIsAListOfOneWithOrWithoutAWrapper(String lists) {
        assertThat(ORDER.read(Format.XML, "<o name='n'>" + lists + "</o>"))
                .isEqualTo(new Order("n", List.of("a"), List.of(new Line("b"))));
    }

    @Test
    void repeatedElementsNeedNotStandTogetherAndAnAbsentListIsEmpty() {
        assertThat(ORDER.read(Format.XML, "<o><tags>a</tags><name>n</name><tags/></o>"))
                .isEqualTo(new Order("n", List.of("a", ""), List.of()));
    }

    @Test
    void layoutAroundAValueIsIgnoredExceptInAString() {
        assertThat(
                        CODECS.of(Scalars.class)
                                .read(
                                        Format.XML,
                                        "<s><count>\n 1\n</count><level> low </level><day>\n2026-03-01\n</day><currency> EUR </currency><text> a<!-- b --> </text></s>"))
                .isEqualTo(new Scalars(1, Level.LOW, LocalDate.of(2026, 3, 1), Currency.getInstance("EUR"), " a "));
    }

    @Test
    void variantsKeepTheirPlacementWhereverTheTagStands() {
        Codec<List<Pet>> pets = CODECS.of(new TypeRef<>() {});
        List<Pet> both = List.of(new Pet.Cat("Tom", List.of("ball")), new Pet.Fish());
        roundTrip(pets, both);
        assertThat(pets.read(
                        Format.XML,
                        "<pets><pet called='Tom'><toys>ball</toys><type>cat</type></pet><pet type='fish'/></pets>"))
                .isEqualTo(both);
    }

    @Test
    void rootsNeedNotBeObjects() {
        assertThat(roundTrip(CODECS.of(String.class), " a ")).isEqualTo("<String> a </String>");
        assertThat(roundTrip(CODECS.of(new TypeRef<List<Integer>>() {}), List.of(1)))
                .isEqualTo("<List><item>1</item></List>");
        assertThat(roundTrip(CODECS.of(new TypeRef<Map<Integer, String>>() {}), Map.of(7, "a")))
                .isEqualTo("<Map><_x0037_>a</_x0037_></Map>");
    }

    @Test
    void untypedListsKeepTheirShape() {
        roundTrip(CODECS.of(Object.class), List.of(Map.of("one", List.of("a"), "none", List.of()), List.of(List.of())));
        assertThat(CODECS.of(Object.class).read(Format.XML, "<a><b c='1'>2</b><d>3</d><d>4</d></a>"))
                .isEqualTo(Map.of("b", Map.of("c", "1", "", "2"), "d", List.of("3", "4")));
    }

    @Test
    void problemsCarryLineAndColumn() {
        assertThat(
                        problemsOf(
                                () -> ORDER.read(
                                        Format.XML,
                                        "<o" + XSI
                                                + ">\n<name>a</name>\n <name>b</name>\n  <tags xsi:nil='true'/>\n   <lines>x</lines></o>")))
                .map(problem -> problem.pointer() + " " + problem.code() + " " + problem.origin())
                .containsExactly(
                        "/name duplicate_key line 3, column 2",
                        "/tags null line 4, column 3",
                        "/lines/0 type line 5, column 4");
    }

    @ParameterizedTest
    @CsvSource({
        "ISO-8859-1, ISO-8859-1",
        "windows-1252, windows-1252",
        "UTF-16, UTF-16",
        "UTF-16, UTF-16LE",
        "utf-16, UTF-8"
    })
    void readsTheDeclaredEncoding(String declared, Charset actual) {
        byte[] file = ("<?xml version='1.0' encoding='" + declared + "'?>\r\n<a>é\r\n</a>\r\n").getBytes(actual);
        assertThat(CODECS.of(String.class).read(Format.XML, file)).isEqualTo("é\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                                              | the document is empty
            <a>hunter2                                      | the document ends before all of it is closed
            <a></hunter2>                                   | the closing tag does not match the open element
            <a>&hunter2;</a>                                | unknown entity; write & as &amp; and other characters by their numbers
            <a>x & hunter2</a>                              | unknown entity; write & as &amp; and other characters by their numbers
            <a b=hunter2/>                                  | an attribute's value needs quotes
            <a b='1' b='2'/>                                | an attribute is given twice
            <p:a/>                                          | the namespace prefix is not declared
            <a>&#0;</a>                                     | XML cannot hold this character
            <a/>hunter2                                     | there is text after the root element
            <a/><a/>                                        | there is a second root element
            {}                                              | expected an element
            " <?xml version='1.0'?><a/>"                    | nothing may stand before the XML declaration
            <?xml version='1.0' encoding='hunter2'?><a/>    | the declared encoding is unknown
            <!DOCTYPE a [<!ENTITY e 'ha'>]><a>&e;</a>       | a DOCTYPE is not read; remove it
            """)
    void namesTheCauseOfASyntaxProblemWithoutQuotingTheInput(String xml, String cause) {
        assertThat(problemsOf(() -> ORDER.read(Format.XML, xml.getBytes(StandardCharsets.UTF_8))))
                .map(problem -> problem.code() + " " + problem.message().replaceFirst("column \\d+", "column C"))
                .containsExactly("syntax invalid XML at line 1, column C: " + cause);
    }

    @Test
    void readsNoExternalEntity(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("entity.txt"), "inside");
        String xml = "<!DOCTYPE o [<!ENTITY e SYSTEM '" + file.toUri() + "'>]><o><name>&e;</name></o>";
        assertThat(placesOf(() -> ORDER.read(Format.XML, xml))).containsExactly("syntax");
    }

    @Test
    void limitsHoldEvenInIgnoredElements() {
        assertThat(placesOf(() -> ORDER.read(Format.XML, "<o>" + "<a/>".repeat(1_500_000))))
                .containsExactly("limit");
        String attributes =
                IntStream.range(0, 2000).mapToObj(i -> " a" + i + "=''").collect(Collectors.joining());
        assertThat(placesOf(() -> ORDER.read(Format.XML, "<a>".repeat(100_000))))
                .containsExactly("limit");
        assertThat(placesOf(() -> ORDER.read(Format.XML, "<a" + attributes + "/>")))
                .containsExactly("limit");
        assertThat(ORDER.read(Format.XML, "<o name='" + "n".repeat(1_000_000) + "'/>")
                        .name())
                .hasSize(1_000_000);
    }

    @Test
    void refusesToWriteWhatXmlCannotHold() {
        assertThat(placesOf(() -> xml(ORDER, new Order("a\0", List.of(), List.of()))))
                .containsExactly("/name invalid");
        assertThat(placesOf(() -> xml(ORDER, new Order("a", List.of("b", "\ud800"), List.of()))))
                .containsExactly("/tags/1 invalid");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void hostileTextReadsBackFromEveryPlace(boolean indent) {
        Codecs codecs = Codecs.builder().indent(indent).build();
        HostileText hostile = new HostileText(5, false);
        Random random = new Random(5);
        Supplier<String> orNull = () -> random.nextInt(4) == 0 ? null : hostile.next();
        for (int i = 0; i < 300; i++) {
            roundTrip(codecs.of(HostileText.Sample.class), hostile.sample());
            List<String> tags = random.nextInt(4) == 0 ? null : hostile.some(orNull);
            roundTrip(codecs.of(Fragile.class), new Fragile(orNull.get(), orNull.get(), tags, orNull.get()));
        }
    }

    record Blanks(
            @Nullable Integer count,
            Optional<LocalDate> day,
            @Nullable DayOfWeek weekday,
            @Nullable String note,
            @Default("1") int size) {}

    @Test
    void anEmptyElementIsNullWhereItCanBeNothingElse() {
        Codec<Blanks> blanks = CODECS.of(Blanks.class);

        assertThat(blanks.read(Format.XML, "<b><count/><day>\n</day><weekday></weekday><note/></b>"))
                .isEqualTo(new Blanks(null, Optional.empty(), null, "", 1));
        assertThat(Answers.messagesOf(() -> blanks.read(Format.XML, "<b><size/></b>")))
                .containsExactly("/size: must be a whole number");
    }

    private static <T> String roundTrip(Codec<T> codec, T value) {
        String xml = xml(codec, value);
        assertThat(codec.read(Format.XML, xml)).as(xml).isEqualTo(value);
        return xml;
    }

    private static <T> String xml(Codec<T> codec, T value) {
        return new String(codec.write(Format.XML, value), StandardCharsets.UTF_8);
    }
}
