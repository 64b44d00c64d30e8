package dev.typedcodec.spring.internal.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.problem.DefinitionException;
import java.io.IOException;
import java.math.BigDecimal;
import java.text.SimpleDateFormat;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.core.Base64Variants;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JacksonSerializable;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.JacksonAnnotationIntrospector;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.ser.std.ToStringSerializer;

/** Whatever the application has done to its mapper, a body looks as that mapper would have it. */
class MapperSetUpTest {

    enum Level {
        LOW,
        HIGH
    }

    record Card(String cardNumber) {}

    record Sample(
            long id,
            String fullName,
            @Nullable String note,
            Level level,
            List<String> tags,
            Map<String, Integer> counts,
            Map<UUID, Level> levels,
            Instant at,
            ZonedDateTime zoned,
            Date legacy,
            Duration took,
            BigDecimal amount,
            byte[] bytes,
            Card card) {}

    record Defaulted(@Default("1") int count) {}

    interface Hiding {
        @JsonIgnore
        String cardNumber();
    }

    private static final Sample SAMPLE = new Sample(
            7,
            "Zoë/",
            null,
            Level.HIGH,
            List.of("a"),
            new TreeMap<>(Map.of("a", 1, "b", 2)).descendingMap(),
            Map.of(new UUID(1, 2), Level.LOW),
            Instant.parse("2026-03-01T10:00:00.123456Z"),
            ZonedDateTime.parse("2026-03-01T10:00:00+01:00[Europe/Paris]"),
            new Date(0),
            Duration.ofSeconds(90),
            new BigDecimal("1E+3"),
            new byte[] {-1, -2},
            new Card("4111"));

    static Stream<Named<UnaryOperator<JsonMapper.Builder>>> writing() {
        return Stream.of(
                setUp("nothing", mapper -> mapper),
                setUp("naming", mapper -> mapper.propertyNamingStrategy(PropertyNamingStrategies.KEBAB_CASE)),
                setUp(
                        "inclusion",
                        mapper -> mapper.changeDefaultPropertyInclusion(
                                old -> old.withValueInclusion(JsonInclude.Include.NON_NULL))),
                setUp("indent", mapper -> mapper.enable(SerializationFeature.INDENT_OUTPUT)),
                setUp("Jackson 2's defaults", JsonMapper.Builder::configureForJackson2),
                setUp("enums by index", mapper -> mapper.enable(EnumFeature.WRITE_ENUMS_USING_INDEX)),
                setUp("enums in lower case", mapper -> mapper.enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)),
                setUp(
                        "timestamps",
                        mapper -> mapper.enable(
                                DateTimeFeature.WRITE_DATES_AS_TIMESTAMPS,
                                DateTimeFeature.WRITE_DURATIONS_AS_TIMESTAMPS)),
                setUp("zone ids", mapper -> mapper.enable(DateTimeFeature.WRITE_DATES_WITH_ZONE_ID)),
                setUp("milliseconds", mapper -> mapper.enable(DateTimeFeature.TRUNCATE_TO_MSECS_ON_WRITE)),
                setUp("a time zone", mapper -> mapper.defaultTimeZone(TimeZone.getTimeZone("Asia/Tokyo"))),
                setUp(
                        "a date format",
                        mapper -> mapper.defaultDateFormat(new SimpleDateFormat("yyyy/MM/dd", Locale.ROOT))),
                setUp("sorted maps", mapper -> mapper.enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)),
                setUp("sorted members", mapper -> mapper.disable(MapperFeature.SORT_CREATOR_PROPERTIES_FIRST)),
                setUp(
                        "unwrapped lists",
                        mapper -> mapper.enable(SerializationFeature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED)),
                setUp("a root name", mapper -> mapper.enable(SerializationFeature.WRAP_ROOT_VALUE)),
                setUp(
                        "escapes",
                        mapper -> mapper.enable(
                                JsonWriteFeature.ESCAPE_NON_ASCII, JsonWriteFeature.ESCAPE_FORWARD_SLASHES)),
                setUp("numbers as text", mapper -> mapper.enable(JsonWriteFeature.WRITE_NUMBERS_AS_STRINGS)),
                setUp("plain decimals", mapper -> mapper.enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)),
                setUp("Base64 for URLs", mapper -> mapper.defaultBase64Variant(Base64Variants.MODIFIED_FOR_URL)),
                setUp(
                        "a config override",
                        mapper -> mapper.withConfigOverride(
                                BigDecimal.class,
                                override -> override.setFormat(JsonFormat.Value.forShape(JsonFormat.Shape.STRING)))),
                setUp("a mix-in", mapper -> mapper.addMixIn(Card.class, Hiding.class)),
                setUp(
                        "an introspector",
                        mapper -> mapper.annotationIntrospector(new JacksonAnnotationIntrospector() {
                            @Override
                            public boolean hasIgnoreMarker(MapperConfig<?> config, AnnotatedMember member) {
                                return member.getName().equals("cardNumber");
                            }
                        })));
    }

    static Stream<Named<UnaryOperator<JsonMapper.Builder>>> modules() {
        return Stream.of(
                module(
                        "a serializer of a scalar",
                        module -> module.addSerializer(long.class, ToStringSerializer.instance)
                                .addSerializer(Long.class, ToStringSerializer.instance)),
                module(
                        "a serializer of a primitive alone",
                        module -> module.addSerializer(long.class, ToStringSerializer.instance)),
                module(
                        "a serializer of a record",
                        module -> module.addSerializer(Card.class, ToStringSerializer.instance)),
                module(
                        "a key serializer",
                        module -> module.addKeySerializer(UUID.class, new ValueSerializer<UUID>() {
                            @Override
                            public void serialize(UUID key, JsonGenerator out, SerializationContext context) {
                                out.writeName("id-" + key);
                            }
                        })),
                module(
                        "a serializer of nulls",
                        module -> module.setDefaultNullValueSerializer(new ValueSerializer<Object>() {
                            @Override
                            public void serialize(Object nothing, JsonGenerator out, SerializationContext context) {
                                out.writeString("");
                            }
                        })),
                module(
                        "a modifier",
                        module -> module.setSerializerModifier(new ValueSerializerModifier() {
                            @Override
                            public List<BeanPropertyWriter> changeProperties(
                                    SerializationConfig config,
                                    BeanDescription.Supplier bean,
                                    List<BeanPropertyWriter> members) {
                                members.removeIf(member -> member.getName().equals("cardNumber"));
                                return members;
                            }
                        })));
    }

    @ParameterizedTest
    @MethodSource({"writing", "modules"})
    void writesAsTheMapperDoes(UnaryOperator<JsonMapper.Builder> setUp) throws IOException {
        JsonMapper mapper = setUp.apply(JsonMapper.builder()).build();

        assertThat(new Guest(mapper).write(SAMPLE)).isEqualTo(mapper.writeValueAsString(SAMPLE));
    }

    record Small(
            String name,
            Level level,
            List<Card> cards,
            @Nullable Integer count) {}

    static Stream<Arguments> reading() {
        return Stream.of(
                Arguments.of(
                        setUp(
                                "enums in any case",
                                mapper -> mapper.enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)),
                        "'LOW'",
                        "'low'"),
                Arguments.of(
                        setUp(
                                "one for a list",
                                mapper -> mapper.enable(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY)),
                        "[]",
                        "{'cardNumber':'1'}"),
                Arguments.of(
                        setUp("comments", mapper -> mapper.enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)),
                        "[]",
                        "[/* none */]"),
                Arguments.of(
                        setUp(
                                "leading signs",
                                mapper -> mapper.enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)),
                        ":1",
                        ":+1"),
                Arguments.of(
                        module(
                                "a deserializer",
                                module -> module.addDeserializer(String.class, new ValueDeserializer<String>() {
                                    @Override
                                    public String deserialize(JsonParser in, DeserializationContext context) {
                                        return in.getString().strip();
                                    }
                                })),
                        "'a'",
                        "' a '"),
                Arguments.of(
                        module(
                                "a modifier that changes nothing",
                                module -> module.setDeserializerModifier(new ValueDeserializerModifier() {})),
                        "'a'",
                        "'b'"));
    }

    @ParameterizedTest
    @MethodSource("reading")
    void readsAsTheMapperDoesAndStillChecks(UnaryOperator<JsonMapper.Builder> setUp, String part, String replacement)
            throws IOException {
        JsonMapper mapper = setUp.apply(JsonMapper.builder()).build();
        String json = "{'name':'a','level':'LOW','cards':[],'count':1}"
                .replace(part, replacement)
                .replace('\'', '"');
        Guest guest = new Guest(mapper);

        assertThat(guest.read(Small.class, json)).isEqualTo(mapper.readValue(json, Small.class));
        assertThat(guest.problems(Small.class, "{'level':'LOW','cards':[{}]}"))
                .containsExactly("/cards/0/cardNumber missing", "/name missing");
    }

    @Test
    void keepsTheMappersLimits() {
        StreamReadConstraints most = StreamReadConstraints.builder()
                .maxDocumentLength(100)
                .maxNestingDepth(2)
                .maxStringLength(10)
                .build();
        Guest guest = new Guest(
                new JsonMapper(JsonFactory.builder().streamReadConstraints(most).build()));

        assertThat(guest.problems(Card.class, " ".repeat(100) + "{}")).containsExactly(" limit");
        assertThat(guest.problems(Card.class, "{'x':[[]]}")).containsExactly(" limit");
        assertThat(guest.problems(Card.class, "{'cardNumber':'12345678901'}")).containsExactly("/cardNumber invalid");
    }

    record Masked(String pin) implements JacksonSerializable {
        @Override
        public void serialize(JsonGenerator out, SerializationContext context) {
            out.writeString("****");
        }

        @Override
        public void serializeWithType(JsonGenerator out, SerializationContext context, TypeSerializer tag) {
            serialize(out, context);
        }
    }

    @Test
    void letsARecordWriteItself() throws IOException {
        assertThat(new Guest(new JsonMapper()).write(new Masked("1234"))).isEqualTo("\"****\"");
    }

    @Test
    void refusesUnknownKeysIfTheMapperDoes() {
        Guest guest = new Guest(JsonMapper.builder()
                .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .build());

        assertThat(guest.problems(Card.class, "{'cardNumber':'1','x':1}")).containsExactly("/x unknown_key");
    }

    @Test
    void leavesATypeToJacksonForASettingThatItCannotFollowUnlessThatDropsAnAnnotation() throws IOException {
        Guest guest = new Guest(JsonMapper.builder()
                .enable(DeserializationFeature.UNWRAP_ROOT_VALUE)
                .build());

        assertThat(guest.read(Card.class, "{'Card':{'cardNumber':'1'}}")).isEqualTo(new Card("1"));
        assertThatThrownBy(() -> guest.read(Defaulted.class, "{}"))
                .isInstanceOf(DefinitionException.class)
                .hasMessageContaining("ROOT");
    }

    sealed interface Payment {
        record Cash(@Default("1") int coins) implements Payment {}

        record Voucher(String code, @Default("1") int coins) implements Payment {}
    }

    @Test
    void readsKeysInAnyCaseWhereTheMapperDoes() throws IOException {
        Guest guest = new Guest(JsonMapper.builder()
                .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES)
                .build());

        assertThat(guest.read(Card.class, "{'CARDNUMBER':'1'}")).isEqualTo(new Card("1"));
        assertThat(guest.read(Payment.class, "{'Code':'a','TYPE':'cash'}")).isEqualTo(new Payment.Cash(1));
        assertThatThrownBy(() -> guest.read(Card.class, "{'CARDNUMBER':'1','cardNumber':'2'}"))
                .hasStackTraceContaining("is given more than once");
    }

    private static Named<UnaryOperator<JsonMapper.Builder>> setUp(
            String name, UnaryOperator<JsonMapper.Builder> setUp) {
        return Named.of(name, setUp);
    }

    private static Named<UnaryOperator<JsonMapper.Builder>> module(String name, UnaryOperator<SimpleModule> content) {
        return setUp(name, mapper -> mapper.addModule(content.apply(new SimpleModule(name))));
    }
}
