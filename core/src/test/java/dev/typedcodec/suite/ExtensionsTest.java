package dev.typedcodec.suite;

import static dev.typedcodec.problem.Code.FORMAT;
import static dev.typedcodec.problem.Code.NOT_ALLOWED;
import static dev.typedcodec.problem.Code.TOO_LARGE;
import static dev.typedcodec.problem.Code.TOO_SMALL;
import static dev.typedcodec.problem.Code.TYPE;
import static dev.typedcodec.suite.Answers.codec;
import static dev.typedcodec.suite.Answers.json;
import static dev.typedcodec.suite.Answers.messagesOf;
import static dev.typedcodec.suite.Answers.problem;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.Encodable;
import dev.typedcodec.option.Naming;
import dev.typedcodec.problem.Code;
import dev.typedcodec.spi.AdaptedBy;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Output;
import dev.typedcodec.type.TypeRef;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.ser.std.ToStringSerializer;

class ExtensionsTest {

    record Money(long cents) {
        static Money parse(String text) {
            if (!text.endsWith("c")) {
                throw new IllegalArgumentException("must end in c");
            }
            return new Money(Long.parseLong(text.replace("c", "")));
        }

        String text() {
            return cents + "c";
        }
    }

    record Bill(Money total, Map<Money, List<Money>> parts) {}

    @InEveryFormat
    @DisplayName("W4: a class by way of another, wherever it is used")
    void converts(Medium medium) {
        Codec<Bill> bills = Codecs.builder()
                .convert(Money.class, String.class, Money::parse, Money::text)
                .build()
                .of(Bill.class);
        medium.assertSpells(
                bills,
                new Bill(new Money(3), Map.of(new Money(1), List.of(new Money(2)))),
                "{'total':'3c','parts':{'1c':['2c']}}");
        assertThat(messagesOf(() -> medium.read(bills, "{'total':'3','parts':{'1':['2c']}}")))
                .containsExactly("/total: must end in c", "/parts/1: the key must end in c");
    }

    record Price(Money net) {}

    @InEveryFormat
    @DisplayName("W4: a class by way of a generic type")
    void convertsByWayOfAGenericType(Medium medium) {
        Codec<Price> prices = Codecs.builder()
                .convert(
                        Money.class,
                        new TypeRef<List<Long>>() {},
                        parts -> new Money(parts.get(0) * 100 + parts.get(1)),
                        money -> List.of(money.cents() / 100, money.cents() % 100))
                .build()
                .of(Price.class);
        medium.assertSpells(prices, new Price(new Money(990)), "{'net':[9,90]}");
    }

    record Words(
            List<String> words,
            List<Integer> numbers,
            @Size(max = 1) String name) {}

    @InEveryFormat
    @DisplayName("W4: an exact generic type, and one direction of a built-in one")
    void convertsExactTypesAndOneDirection(Medium medium) {
        Codec<Words> words = Codecs.builder()
                .convert(
                        new TypeRef<List<String>>() {},
                        String.class,
                        text -> List.of(text.split(" ")),
                        list -> String.join(" ", list))
                .convert(String.class, String.class, String::strip, null)
                .build()
                .of(Words.class);
        Words value = new Words(List.of("a", "b"), List.of(1), "c");
        medium.assertSpells(words, value, "{'words':'a b','numbers':[1],'name':'c'}");
        assertThat(medium.read(words, "{'words':'a b','numbers':[1],'name':' c '}"))
                .isEqualTo(value);
    }

    static final class Percent implements Adapter<Integer> {
        @Override
        public Integer read(Input input) {
            String text = input.readString();
            if (!text.matches("\\d{1,3}%")) {
                throw input.reject(Code.FORMAT, "must be a percentage");
            }
            return Integer.valueOf(text.replace("%", ""));
        }

        @Override
        public void write(Output output, Integer value) {
            output.writeString(value + "%");
        }
    }

    record Offer(@AdaptedBy(Percent.class) @Max(50) int first, List<@AdaptedBy(Percent.class) Integer> later) {}

    @InEveryFormat
    @DisplayName("W4: one member's adapter, with the member's constraints around it")
    void adaptsAMember(Medium medium) {
        medium.assertSpells(Offer.class, new Offer(5, List.of(7)), "{'first':'5%','later':['7%']}");
        assertThat(medium.problemsOf(Offer.class, "{'first':'60%','later':['x',{'a':1}]}"))
                .containsExactly(problem("/first", TOO_LARGE), problem("/later/0", FORMAT), problem("/later/1", TYPE));
    }

    record Box<T>(T content) {}

    record Mapped<A, B>(Adapter<B> inner, Function<B, A> decode, Function<A, B> encode) implements Adapter<A> {
        @Override
        public A read(Input input) {
            return decode.apply(inner.read(input));
        }

        @Override
        public void write(Output output, A value) {
            inner.write(output, encode.apply(value));
        }
    }

    record Crate(
            Box<@Positive Integer> size,
            String label,
            @Nullable Box<Crate> inside) {}

    @InEveryFormat
    @DisplayName("W4: factories decline, delegate, and use the adapters of type arguments")
    void asksFactories(Medium medium) {
        Codec<Crate> crates = Codecs.builder()
                .factory(request -> request.rawType() == Box.class
                        ? new Mapped<Box<Object>, Object>(request.argument(0), Box::new, Box::content)
                        : null)
                .factory(request -> request.rawType() == String.class
                        ? new Mapped<String, String>(request.next(), String::strip, text -> text)
                        : null)
                .build()
                .of(Crate.class);
        medium.assertSpells(
                crates,
                new Crate(new Box<>(1), "a", new Box<>(new Crate(new Box<>(2), "b", null))),
                "{'size':1,'label':'a','inside':{'size':2,'label':'b','inside':null}}");
        assertThat(medium.read(crates, "{'size':1,'label':' a '}").label).isEqualTo("a");
        assertThat(medium.problemsOf(crates, "{'size':1,'label':'a','inside':{'size':0,'label':'b'}}"))
                .containsExactly(problem("/inside/size", TOO_SMALL));
    }

    static final class MoneyReader extends ValueDeserializer<Money> {
        @Override
        public Money deserialize(JsonParser parser, DeserializationContext context) {
            return Money.parse(parser.getString());
        }
    }

    static final class MoneyWriter extends ValueSerializer<Money> {
        @Override
        public void serialize(Money value, JsonGenerator generator, SerializationContext context) {
            generator.writeString(value.text());
        }
    }

    record Receipt(
            @JsonSerialize(using = MoneyWriter.class) @JsonDeserialize(using = MoneyReader.class)
            Money total,

            @JsonSerialize(contentUsing = MoneyWriter.class) @JsonDeserialize(contentUsing = MoneyReader.class)
            List<Money> lines) {}

    @InEveryFormat
    @DisplayName("W4: Jackson's serializers and deserializers")
    void callsJacksonsOwn(Medium medium) {
        medium.assertSpells(
                Receipt.class,
                new Receipt(new Money(3), List.of(new Money(1), new Money(2))),
                "{'total':'3c','lines':['1c','2c']}");
        assertThat(medium.messagesOf(Receipt.class, "{'total':'3','lines':['1c','2']}"))
                .containsExactly("/total: must end in c", "/lines/1: must end in c");
    }

    record Id(
            @JsonSerialize(using = ToStringSerializer.class) long id,
            @JsonFormat(shape = JsonFormat.Shape.STRING) BigDecimal amount) {}

    @InEveryFormat
    void readsBackANumberThatJacksonWritesAsAString(Medium medium) {
        medium.assertSpells(
                Id.class,
                new Id(Long.MAX_VALUE, new BigDecimal("1.10")),
                "{'id':'9223372036854775807','amount':'1.10'}");
    }

    @InEveryFormat
    void staysExactUnderAFormatThatOnlyAsksForAString(Medium medium) {
        record Quoted(
                @JsonFormat(shape = JsonFormat.Shape.STRING) int count,
                @JsonFormat(shape = JsonFormat.Shape.STRING) DayOfWeek day) {}
        medium.assertSpells(Quoted.class, new Quoted(1, DayOfWeek.MONDAY), "{'count':'1','day':'MONDAY'}");
        assertThat(medium.problemsOf(Quoted.class, "{'count':1.5,'day':'MONDY'}"))
                .containsExactly(problem("/count", TYPE), problem("/day", NOT_ALLOWED));
    }

    @Test
    void convertsAnUndeclaredValueByItsInterface() {
        interface Coded {
            String code();
        }
        record Country(String code) implements Coded {}
        Codecs codecs = Codecs.builder()
                .convert(Coded.class, String.class, null, Coded::code)
                .build();
        assertThat(codecs.toJson(List.of(new Country("fr")))).isEqualTo("[\"fr\"]");
    }

    record Point(int xValue, List<String> names) implements Encodable {}

    @Test
    @DisplayName("W1: strings, bytes and streams, indented on request")
    void readsAndWritesJsonEveryWay() {
        Codec<Point> points = codec(Point.class);
        Point point = new Point(1, List.of("é"));
        String text = json("{'xValue':1,'names':['é']}");
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        StringWriter writer = new StringWriter();
        points.toJson(point, stream);
        points.toJson(point, writer);

        assertThat(List.of(
                        points.fromJson(text),
                        points.fromJson(bytes),
                        points.fromJson(new ByteArrayInputStream(bytes)),
                        points.fromJson(new StringReader(text))))
                .containsOnly(point);
        assertThat(stream.toByteArray()).isEqualTo(bytes).isEqualTo(points.toJsonBytes(point));
        assertThat(writer).hasToString(text);
        assertThat(points.with(options -> options.indent(true)).toJson(point))
                .isEqualToNormalizingNewlines(json("{\n  'xValue' : 1,\n  'names' : [ 'é' ]\n}"));
    }

    record Mutable(ArrayList<String> list, Object any, Date date, Point point) {}

    @Test
    @DisplayName("W2: a map shares nothing mutable, in either direction")
    void copiesMapsDeeply() {
        ArrayList<String> list = new ArrayList<>(List.of("a"));
        Date date = new Date(0);
        Mutable read = codec(Mutable.class)
                .fromMap(Map.of("list", list, "any", list, "date", date, "point", new Point(1, list)));
        Map<String, Object> written = codec(Mutable.class).toMap(read);
        list.clear();
        date.setTime(1);
        assertThat(read)
                .isEqualTo(new Mutable(
                        new ArrayList<>(List.of("a")), List.of("a"), new Date(0), new Point(1, List.of("a"))));
        read.list.clear();
        assertThat(written)
                .isEqualTo(Map.of(
                        "list",
                        List.of("a"),
                        "any",
                        List.of("a"),
                        "date",
                        "1970-01-01T00:00:00.000Z",
                        "point",
                        Map.of("xValue", 1, "names", List.of("a"))));
    }

    record Snake(int xValue) implements Encodable {
        private static final Codecs SNAKE =
                Codecs.builder().naming(Naming.UPPER_SNAKE_CASE).build();

        @Override
        public Codecs codecs() {
            return SNAKE;
        }
    }

    @Test
    @DisplayName("W3: a value encodes itself")
    void encodesWithoutAType() {
        assertThat(new Point(1, List.of()).toJson()).isEqualTo(json("{'xValue':1,'names':[]}"));
        assertThat(new Snake(1).toMap()).isEqualTo(Map.of("X_VALUE", 1));
    }

    @Test
    @DisplayName("W5: derived codecs leave their source as it was")
    void keepsInstancesIndependent() {
        Codecs.Builder builder = Codecs.builder();
        Codec<Snake> first = builder.build().of(Snake.class);
        Codec<Snake> second = builder.naming(Naming.SNAKE_CASE).build().of(Snake.class);
        Codec<Snake> third = second.with(options -> options.naming(Naming.KEBAB_CASE));
        assertThat(Stream.of(first, second, third).flatMap(one -> one.toMap(new Snake(1)).keySet().stream()))
                .containsExactly("xValue", "x_value", "x-value");
    }
}
