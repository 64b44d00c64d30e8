package dev.typedcodec.differential;

import static dev.typedcodec.suite.Answers.codec;
import static dev.typedcodec.suite.Answers.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonClassDescription;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonGetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIgnoreType;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonKey;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonRootName;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.typedcodec.Codecs;
import dev.typedcodec.option.Naming;
import dev.typedcodec.problem.CodecException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.Currency;
import java.util.Date;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.EnumNamingStrategies;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.PropertyNamingStrategy;
import tools.jackson.databind.annotation.EnumNaming;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonNaming;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.ser.std.ToStringSerializer;
import tools.jackson.databind.util.StdConverter;

/** For types that both take, we write the JSON that Jackson writes, and read it as Jackson reads it. */
class JacksonAgreesTest {

    private static final JsonMapper JACKSON = JsonMapper.builder()
            .disable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
            .disable(DateTimeFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
            .build();
    private static final Instant MOMENT = Instant.parse("2026-03-01T08:00:00.120Z");

    static Stream<Object> scalars() {
        return Stream.of(
                "é\n\"\u0001\ud83d\ude00",
                'a',
                true,
                (byte) -1,
                (short) 2,
                3,
                4L,
                0.1f,
                1e10f,
                0.1,
                1e21,
                1e-7,
                -0.0,
                Double.NaN,
                Float.NEGATIVE_INFINITY,
                BigInteger.TEN.pow(30),
                new BigDecimal("1.10"),
                new BigDecimal("1E+3"),
                new byte[] {1, -1},
                new char[] {'a'},
                new int[] {1},
                new UUID(1, -1),
                URI.create("urn:a"),
                Locale.ROOT,
                Locale.GERMAN,
                Locale.US,
                Currency.getInstance("JPY"),
                OptionalInt.of(1),
                OptionalLong.empty(),
                OptionalDouble.of(1.5));
    }

    static Stream<Object> dates() {
        Stream<Object> moments = Stream.of(
                        Instant.EPOCH,
                        MOMENT,
                        MOMENT.plusNanos(1),
                        MOMENT.plusNanos(1000),
                        Instant.parse("-0001-01-01T00:00:00Z"),
                        Instant.parse("+12026-01-01T00:00:00Z"))
                .flatMap(instant -> {
                    OffsetDateTime offset = instant.atOffset(ZoneOffset.ofHoursMinutes(-3, -30));
                    return Stream.of(
                            instant,
                            offset,
                            instant.atOffset(ZoneOffset.UTC),
                            offset.toZonedDateTime(),
                            offset.toLocalDate(),
                            offset.toLocalTime(),
                            offset.toLocalDateTime(),
                            offset.toOffsetTime(),
                            Year.from(offset),
                            YearMonth.from(offset),
                            MonthDay.from(offset));
                });
        return Stream.concat(
                moments,
                Stream.of(
                        Date.from(MOMENT),
                        new Date(0),
                        Duration.ZERO,
                        Duration.ofMillis(-1500),
                        Duration.ofDays(2),
                        Period.ZERO,
                        Period.of(1, -2, 3),
                        ZoneId.of("Europe/Paris"),
                        ZoneOffset.UTC,
                        ZoneOffset.ofHours(2),
                        DayOfWeek.MONDAY,
                        Month.MARCH));
    }

    enum Plain {
        FIRST_ONE
    }

    enum Described {
        FIRST;

        @Override
        public String toString() {
            return "the first";
        }
    }

    enum Renamed {
        @JsonProperty("one")
        FIRST
    }

    @EnumNaming(EnumNamingStrategies.KebabCaseStrategy.class)
    enum Kebab {
        FIRST_ONE
    }

    enum Coded {
        FIRST;

        @JsonValue
        int code() {
            return 7;
        }
    }

    enum Created {
        FIRST;

        @JsonValue
        String code() {
            return "f";
        }

        @JsonCreator
        static Created of(String code) {
            return FIRST;
        }
    }

    record Keys(
            Map<Plain, Integer> plain,
            Map<Described, Integer> described,
            Map<Renamed, Integer> renamed,
            Map<Coded, Integer> coded,
            Map<Instant, Integer> instants,
            Map<LocalDate, Integer> dates,
            Map<Double, Integer> doubles,
            Map<Locale, Integer> locales) {}

    enum Keyed {
        FIRST;

        @JsonKey
        String key() {
            return "k";
        }
    }

    @Test
    void leavesTheKeysOfAnEnumWithJsonKeyToJackson() {
        record ByKey(Map<Keyed, Keyed> map) {}
        ByKey value = new ByKey(Map.of(Keyed.FIRST, Keyed.FIRST));
        assertThat(Codecs.standard().toJson(value)).isEqualTo(JACKSON.writeValueAsString(value));
    }

    static Stream<Object> enums() {
        return Stream.of(
                Plain.FIRST_ONE,
                Described.FIRST,
                Renamed.FIRST,
                Kebab.FIRST_ONE,
                Coded.FIRST,
                Created.FIRST,
                new Keys(
                        Map.of(Plain.FIRST_ONE, 1),
                        Map.of(Described.FIRST, 1),
                        Map.of(Renamed.FIRST, 1),
                        Map.of(Coded.FIRST, 1),
                        Map.of(MOMENT, 1),
                        Map.of(LocalDate.EPOCH, 1),
                        Map.of(1.5, 1),
                        Map.of(Locale.GERMAN, 1)));
    }

    record Named(@JsonProperty("b") @JsonAlias("c") int a, boolean isOn, String URL, int xAxis) {}

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record Snake(int firstName, @JsonProperty("keptName") int other, int homeURL, int line2, Named innerValue) {}

    @JsonPropertyOrder({"c", "a"})
    record Ordered(int a, int b, int c) {}

    @JsonPropertyOrder(alphabetic = true)
    record Alphabetic(int c, int a, int b) {}

    record Indexed(
            int a,
            @JsonProperty(index = 1) int b,
            @JsonProperty(index = 0) int c) {}

    @JsonIgnoreType
    record Invisible(int a) {}

    @JsonIgnoreProperties(value = "b", allowGetters = true)
    record Ignoring(
            int a,
            @Nullable Integer b,
            @JsonIgnore @Nullable String c,
            @Nullable Invisible d,
            @JsonIgnore(false) int e) {}

    @JsonIncludeProperties("a")
    record Including(int a, @Nullable String b) {}

    record Access(
            @JsonProperty(access = JsonProperty.Access.READ_ONLY) @Nullable
            String a,

            @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) @Nullable
            String b) {}

    record Computed(int a) {
        @JsonProperty("twice")
        int doubled() {
            return 2 * a;
        }
    }

    record WithGetter(int a) {
        public boolean isLarge() {
            return a > 1;
        }

        boolean isHidden() {
            return true;
        }

        public int plain() {
            return a;
        }
    }

    record Overridden(int a, int b) {
        @Override
        @JsonProperty("c")
        public int a() {
            return a;
        }

        @Override
        @JsonGetter("d")
        public int b() {
            return b;
        }
    }

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record NonNull(
            @Nullable String a,
            Optional<String> b,
            @JsonInclude @Nullable String c,
            Map<String, @Nullable String> d) {}

    record Inclusions(
            @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<String> a,

            @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable
            List<String> b,

            @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable
            String c,

            @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable
            Integer d,

            @JsonInclude(JsonInclude.Include.NON_DEFAULT) @Nullable
            Integer e,

            @JsonInclude(content = JsonInclude.Include.NON_NULL)
            Map<String, @Nullable Ordered> f) {}

    record Unwrapped(
            @JsonUnwrapped(prefix = "p_", suffix = "_s") Ordered inner, int z) {}

    record Others(int a, @JsonAnyGetter @JsonAnySetter Map<String, Object> rest) {}

    record Value(@JsonValue UUID id) {}

    record Delegating(int a, int b) {
        @JsonCreator
        static Delegating parse(String text) {
            return new Delegating(text.charAt(0), text.charAt(1));
        }

        @JsonValue
        String text() {
            return "" + (char) a + (char) b;
        }
    }

    record Made(int a, int b) {
        @JsonCreator
        Made(@JsonProperty("a") int a) {
            this(a, a + 1);
        }
    }

    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    @JsonPropertyOrder({"b", "a"})
    record Tuple(int a, String b) {}

    record Formats(
            @JsonFormat(pattern = "dd/MM/yy") LocalDate a,

            @JsonFormat(pattern = "yyyy-MM-dd HH:mm:ss", timezone = "GMT+8")
            Date b,

            @JsonFormat(pattern = "yyyy-MM-dd'T'HH:mm:ssXXX")
            OffsetDateTime c,

            @JsonFormat(pattern = "d MMMM yyyy", locale = "de")
            LocalDate d,

            @JsonFormat(shape = JsonFormat.Shape.NUMBER) Instant e,
            @JsonFormat(pattern = "hh:mm a", locale = "en") LocalTime f,
            @JsonFormat(shape = JsonFormat.Shape.NUMBER) Date g,
            @JsonFormat(shape = JsonFormat.Shape.STRING) long h,
            @JsonFormat(shape = JsonFormat.Shape.NUMBER) Plain i,

            @JsonFormat(shape = JsonFormat.Shape.STRING, pattern = "HH:mm")
            LocalTime j,

            @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
            List<String> k,

            @JsonFormat(shape = JsonFormat.Shape.NUMBER) LocalDate l,

            @JsonFormat(pattern = "yyyy-MM-dd'T'HH:mm:ss.SSS'Z'", timezone = "UTC")
            Instant m,

            @JsonFormat(shape = JsonFormat.Shape.STRING) Duration n,

            @JsonFormat(shape = JsonFormat.Shape.STRING) @Nullable
            Ordered o) {}

    record OldPatterns(
            @JsonFormat(pattern = "yyyy-MM-dd u") Date weekday,
            @JsonFormat(pattern = "yyyy-MM-dd HH:mm:ss.S") Date millis,
            @JsonFormat(pattern = "yyyy-MM-dd HH:mm:ssZ") Date offset,
            @JsonFormat(pattern = "HH:mm") Date time,
            @JsonFormat(pattern = "yyyy-MM") Date month) {}

    static final class Shout extends StdConverter<String, String> {
        @Override
        public String convert(String value) {
            return value + "!";
        }
    }

    record Serialized(
            @JsonSerialize(using = ToStringSerializer.class) long a,

            @JsonSerialize(converter = Shout.class) @JsonDeserialize(converter = Shout.class)
            String b,

            @JsonSerialize(contentUsing = ToStringSerializer.class)
            List<Long> c,

            @JsonDeserialize(as = LinkedList.class) List<Ordered> d) {}

    @Retention(RetentionPolicy.RUNTIME)
    @JacksonAnnotationsInside
    @JsonProperty("bundled")
    @interface Bundle {}

    @JsonClassDescription("Described")
    @JsonRootName("root")
    record Bundled(
            @Bundle @JsonPropertyDescription("Also described")
            int a) {}

    interface HasName {
        @JsonProperty("title")
        String name();
    }

    record Inheriting(String name) implements HasName {}

    static Stream<Object> records() {
        Named named = new Named(1, true, "u", 2);
        Ordered ordered = new Ordered(1, 2, 3);
        Date date = Date.from(MOMENT);
        return Stream.of(
                named,
                new Snake(1, 2, 3, 4, named),
                ordered,
                new Indexed(1, 2, 3),
                new Ignoring(1, 2, "c", new Invisible(1), 5),
                new Including(1, "b"),
                new Access("a", "b"),
                new Computed(2),
                new WithGetter(2),
                new Overridden(1, 2),
                new NonNull(null, Optional.empty(), null, Collections.singletonMap("k", null)),
                new Inclusions(Optional.empty(), List.of(), "", 0, 0, Collections.singletonMap("k", null)),
                new Unwrapped(ordered, 4),
                new Others(1, Map.of("b", List.of("c"))),
                new Value(new UUID(1, 2)),
                new Delegating('a', 'b'),
                new Made(1, 5),
                new Tuple(1, "b"),
                new Formats(
                        LocalDate.of(2026, 3, 1),
                        date,
                        MOMENT.atOffset(ZoneOffset.ofHours(2)),
                        LocalDate.of(2026, 3, 1),
                        MOMENT,
                        LocalTime.NOON,
                        date,
                        5,
                        Plain.FIRST_ONE,
                        LocalTime.NOON,
                        List.of("k"),
                        LocalDate.of(2026, 3, 1),
                        MOMENT,
                        Duration.ZERO,
                        null),
                new OldPatterns(date, date, date, date, date),
                new Serialized(1, "b", List.of(2L), List.of(ordered)),
                new Bundled(1),
                new Inheriting("a"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource({
        "scalars",
        "dates",
        "enums",
        "records",
        "dev.typedcodec.differential.ClassSamples#classes",
        "dev.typedcodec.differential.UnionSamples#unions"
    })
    void writesAndReadsAsJacksonDoes(Object value) {
        Class<?> type = value instanceof ZoneId && !(value instanceof ZoneOffset) ? ZoneId.class : value.getClass();
        String theirs = JACKSON.writeValueAsString(value);

        assertThat(Codecs.standard().toJson(value)).as(type.getSimpleName()).isEqualTo(theirs);
        assertReadsAlike(theirs, type);
    }

    @Test
    void differsOnlyInTheOrderOfKeys() {
        Map<Object, String> ours = Map.of(
                new Alphabetic(1, 2, 3),
                "{'a':2,'b':3,'c':1}",
                new ClassSamples.Acronyms(),
                "{'ID':1,'URL':'a'}",
                new UnionSamples.Existing.Derived(2),
                "{'kind':'Derived','a':2}");
        ours.forEach((value, written) -> {
            assertThat(Codecs.standard().toJson(value)).isEqualTo(json(written));
            assertThat(JACKSON.readTree(json(written))).isEqualTo(JACKSON.valueToTree(value));
            assertReadsAlike(json(written), value.getClass());
        });
    }

    @Test
    void differsInWritingWhereTheManualSaysSo() {
        Path path = Path.of("a").toAbsolutePath();
        Map<Object, List<String>> theirsAndOurs = Map.of(
                MOMENT.atZone(ZoneId.of("Europe/Paris")),
                List.of("2026-03-01T09:00:00.12+01:00", "2026-03-01T09:00:00.12+01:00[Europe/Paris]"),
                path,
                List.of(path.toUri().toString(), path.toString()));
        theirsAndOurs.forEach((value, texts) -> {
            assertThat(JACKSON.valueToTree(value).asString()).isEqualTo(texts.get(0));
            assertThat(codec(Object.class).toPlain(value)).isEqualTo(texts.get(1));
        });
        assertThat(codec(Path.class).fromJson(JACKSON.writeValueAsString(path))).isEqualTo(path);
    }

    @Test
    void differsInReadingWhereTheManualSaysSo() {
        JsonMapper plain = new JsonMapper();
        Map.of(
                        "'5'",
                        int.class,
                        "1.5",
                        long.class,
                        "5",
                        String.class,
                        "0",
                        Plain.class,
                        "7",
                        Instant.class,
                        "{'a':1,'a':2}",
                        Map.class,
                        "[null]",
                        String[].class)
                .forEach((input, type) -> {
                    assertThat((Object) plain.readValue(json(input), type)).isNotNull();
                    assertThatThrownBy(() -> codec(type).fromJson(json(input))).isInstanceOf(CodecException.class);
                });
        assertThat(plain.readValue("0.10", Object.class)).isEqualTo(0.1);
        assertThat(plain.readValue(json("'2026-03-01T10:00:00+02:00'"), OffsetDateTime.class)
                        .getOffset())
                .isEqualTo(ZoneOffset.UTC);
    }

    private static void assertReadsAlike(String json, Class<?> type) {
        assertThat((Object) codec(type).fromJson(json))
                .as(json)
                .usingRecursiveComparison()
                .withEqualsForType(Double::equals, Double.class)
                .isEqualTo(JACKSON.readValue(json, type));
    }

    @ParameterizedTest
    @EnumSource(Naming.class)
    void spellsKeysAsTheStrategyOfThatName(Naming naming) throws ReflectiveOperationException {
        Object strategy = PropertyNamingStrategies.class.getField(naming.name()).get(null);
        JsonMapper jackson = JACKSON.rebuild()
                .propertyNamingStrategy((PropertyNamingStrategy) strategy)
                .build();
        Named named = new Named(1, true, "u", 2);
        assertThat(Codecs.builder().naming(naming).build().toJson(named)).isEqualTo(jackson.writeValueAsString(named));
    }
}
