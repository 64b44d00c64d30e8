package dev.typedcodec.suite;

import static dev.typedcodec.problem.Code.FORMAT;
import static dev.typedcodec.problem.Code.NOT_ALLOWED;
import static dev.typedcodec.problem.Code.TOO_LARGE;
import static dev.typedcodec.problem.Code.TOO_LONG;
import static dev.typedcodec.problem.Code.TOO_SMALL;
import static dev.typedcodec.problem.Code.TYPE;
import static dev.typedcodec.suite.Answers.codec;
import static dev.typedcodec.suite.Answers.problem;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.typedcodec.Codec;
import dev.typedcodec.Format;
import dev.typedcodec.annotation.OneOf;
import dev.typedcodec.option.Coercion;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class ScalarsTest {

    record Primitives(
            boolean flag, byte tiny, short small, int whole, long large, float single, double precise, char letter) {}

    record Boxes(
            Boolean flag,
            Byte tiny,
            Short small,
            Integer whole,
            Long large,
            Float single,
            Double precise,
            Character letter) {}

    @InEveryFormat
    @DisplayName("T2: primitives and their boxes, to the ends of their ranges")
    void keepsPrimitives(Medium medium) {
        String input =
                "{'flag':true,'tiny':-128,'small':32767,'whole':-2147483648,'large':9223372036854775807,'single':0.1,'precise':1.0E-7,'letter':'é'}";
        medium.assertSpells(
                Primitives.class,
                new Primitives(
                        true, Byte.MIN_VALUE, Short.MAX_VALUE, Integer.MIN_VALUE, Long.MAX_VALUE, 0.1f, 1e-7, 'é'),
                input);
        medium.assertSpells(
                Boxes.class,
                new Boxes(true, Byte.MIN_VALUE, Short.MAX_VALUE, Integer.MIN_VALUE, Long.MAX_VALUE, 0.1f, 1e-7, 'é'),
                input);
    }

    @InEveryFormat
    @DisplayName("T2: nothing overflows silently")
    void refusesWhatDoesNotFit(Medium medium) {
        assertThat(
                        medium.problemsOf(
                                Primitives.class,
                                "{'flag':'maybe','tiny':128,'small':-32769,'whole':2147483648,'large':9223372036854775808,'single':1e39,'precise':-1e309,'letter':'ab'}"))
                .containsExactly(
                        problem("/flag", TYPE),
                        problem("/tiny", TOO_LARGE),
                        problem("/small", TOO_SMALL),
                        problem("/whole", TOO_LARGE),
                        problem("/large", TOO_LARGE),
                        problem("/single", TOO_LARGE),
                        problem("/precise", TOO_SMALL),
                        problem("/letter", FORMAT));
    }

    record Values(BigDecimal price, BigInteger huge, UUID id, URI link, Locale locale, Currency currency, Path path) {}

    @InEveryFormat
    @DisplayName("T2: 1.10 keeps its scale, and the JDK's value types their text")
    void keepsValueTypes(Medium medium) {
        String id = "123e4567-e89b-12d3-a456-426614174000";
        medium.assertSpells(
                Values.class,
                new Values(
                        new BigDecimal("1.10"),
                        BigInteger.TEN.pow(25),
                        UUID.fromString(id),
                        URI.create("urn:a:b"),
                        Locale.CANADA_FRENCH,
                        Currency.getInstance("EUR"),
                        Path.of("a.txt")),
                "{'price':1.10,'huge':10000000000000000000000000,'id':'" + id
                        + "','link':'urn:a:b','locale':'fr-CA','currency':'EUR','path':'a.txt'}");
    }

    @InEveryFormat
    void refusesMisspelledValues(Medium medium) {
        assertThat(
                        medium.problemsOf(
                                Values.class,
                                "{'price':'1,5','huge':1.5,'id':'1-1-1-1-1','link':'a b','locale':'not a tag','currency':'EURO','path':'a'}"))
                .containsExactly(
                        problem("/price", TYPE),
                        problem("/huge", TYPE),
                        problem("/id", FORMAT),
                        problem("/link", FORMAT),
                        problem("/locale", FORMAT),
                        problem("/currency", FORMAT));
    }

    record Floats(List<Double> doubles, List<Float> floats) {}

    @InEveryFormat
    void keepsFloatsThatAreNoOrdinaryNumbers(Medium medium) {
        Floats odd = new Floats(
                List.of(Double.NaN, Double.NEGATIVE_INFINITY, -0.0, Double.MIN_VALUE, Double.MAX_VALUE),
                List.of(Float.NaN, Float.POSITIVE_INFINITY, -0.0f, Float.MAX_VALUE));
        assertThat(medium.roundTrip(codec(Floats.class), odd)).isEqualTo(odd);
    }

    record Blob(byte[] data) {}

    @InEveryFormat
    @DisplayName("T5: bytes are Base64")
    void keepsBytes(Medium medium) {
        byte[] data = {0, -1, -2, 62};
        assertThat(medium.read(Blob.class, "{'data':'AP/+Pg=='}").data).isEqualTo(data);
        assertThat(medium.roundTrip(codec(Blob.class), new Blob(data)).data)
                .isEqualTo(data)
                .isNotSameAs(data);
        assertThat(medium.problemsOf(Blob.class, "{'data':'*'}")).containsExactly(problem("/data", FORMAT));
    }

    @Test
    @DisplayName("T5: bytes are raw in CBOR")
    void writesRawBytes() {
        assertThat(codec(byte[].class).write(Format.CBOR, new byte[] {1, 2})).containsExactly(0x42, 1, 2);
    }

    enum Colour {
        @JsonProperty("dark-red")
        @JsonAlias("maroon")
        DARK_RED,
        BLUE {
            @Override
            boolean isCold() {
                return true;
            }
        },
        @JsonEnumDefaultValue
        OTHER;

        boolean isCold() {
            return false;
        }
    }

    enum Level {
        LOW(10),
        HIGH(20);

        @JsonValue
        final int code;

        Level(int code) {
            this.code = code;
        }
    }

    record Choice(
            List<Colour> colours, Level level, @OneOf("v1") String version) {}

    @InEveryFormat
    @DisplayName("T6: enums by Jackson's names, and literals")
    void namesEnumsAsJacksonDoes(Medium medium) {
        medium.assertSpells(
                Choice.class,
                new Choice(List.of(Colour.DARK_RED, Colour.BLUE), Level.HIGH, "v1"),
                "{'colours':['dark-red','BLUE'],'level':20,'version':'v1'}");
        assertThat(medium.read(Choice.class, "{'colours':['maroon','green'],'level':10,'version':'v1'}").colours)
                .containsExactly(Colour.DARK_RED, Colour.OTHER);
        assertThat(medium.messagesOf(Choice.class, "{'colours':['BLUE'],'level':1,'version':'v2'}"))
                .containsExactly("/level: must be one of 10, 20", "/version: must be \"v1\"");
    }

    record Texts(String a, String b, String c, DayOfWeek day) {}

    @InEveryFormat.OfText
    void letsTheDeclaredTypeDecideInText(Medium medium) {
        assertThat(medium.read(Texts.class, "{'a':false,'b':1.10,'c':'0755','day':'monday'}"))
                .isEqualTo(new Texts("false", "1.10", "0755", DayOfWeek.MONDAY));
    }

    record Cast(int count, String text, boolean flag, DayOfWeek day, List<Double> rates) {}

    @InEveryFormat.ThatMarksKinds
    @DisplayName("W6: lenient reading converts what loses nothing")
    void castsOnRequest(Medium medium) {
        Codec<Cast> lenient = codec(Cast.class).with(options -> options.coercion(Coercion.LENIENT));
        assertThat(medium.read(lenient, "{'count':'5','text':1.10,'flag':'true','day':'monday','rates':['0.5']}"))
                .isEqualTo(new Cast(5, "1.10", true, DayOfWeek.MONDAY, List.of(0.5)));
        assertThat(medium.problemsOf(lenient, "{'count':1.5,'text':{},'flag':2,'day':0,'rates':['']}"))
                .containsExactly(
                        problem("/count", TYPE),
                        problem("/text", TYPE),
                        problem("/flag", TYPE),
                        problem("/day", NOT_ALLOWED),
                        problem("/rates/0", TYPE));
    }

    record Sku(@JsonValue @Size(max = 4) String code) {}

    record Tags(@JsonValue List<Sku> all) {}

    record Item(Sku sku, Tags tags, Map<Sku, Integer> stock) {}

    @InEveryFormat
    @DisplayName("T13: a value type is its one member")
    void spellsValueTypesAsTheirMember(Medium medium) {
        medium.assertSpells(
                Item.class,
                new Item(new Sku("a"), new Tags(List.of(new Sku("b"))), Map.of(new Sku("c"), 1)),
                "{'sku':'a','tags':['b'],'stock':{'c':1}}");
        assertThat(medium.problemsOf(Item.class, "{'sku':'aaaaa','tags':['bbbbb'],'stock':{'ccccc':1}}"))
                .containsExactly(
                        problem("/sku", TOO_LONG), problem("/tags/0", TOO_LONG), problem("/stock/ccccc", TOO_LONG));
    }
}
