package dev.typedcodec.robustness;

import static dev.typedcodec.Format.CBOR;
import static dev.typedcodec.Format.JSON;
import static dev.typedcodec.Format.XML;
import static dev.typedcodec.Format.YAML;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.Format;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.Secret;
import dev.typedcodec.annotation.Untagged;
import dev.typedcodec.option.JsonEngine;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.spi.AdaptedBy;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Output;
import dev.typedcodec.type.Patch;
import dev.typedcodec.type.TypeRef;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;

/** Inputs just below the size limit that are made of tiny values, each with the answer that it must get. */
enum Flood {
    UNTAGGED("limit", () -> read(JSON, "{\"either\":{\"ids\":[", i -> "0,", "0]}}")),
    UNTAGGED_LISTS("limit", () -> read(JSON, "{\"either\":{\"x\":[", i -> "[],", "0]}}")),
    UNTAGGED_IN_UNTAGGED("limit", () -> read(JSON, "{\"either\":{\"parts\":[", i -> "{},", "{}]}}")),
    UNTAGGED_ONE_BY_ONE("read", () -> read(JSON, "{\"eithers\":[", i -> "{\"x\":[0,0,0,0,0,0,0,0,0,0,0]},", "{}]}")),
    /** A float rounds this size down. */
    ODD_SIZE_ON_JACKSON("read", () -> onJackson("{", i -> " ", "}")),
    UNTAGGED_BELOW_THE_LIMIT(
            "read", () -> onJackson("{\"either\":{\"ids\":[", i -> "1234567," + " ".repeat(22), "0]}}")),
    TAG_LAST("read", () -> read(JSON, "{\"step\":{\"x\":[", i -> "[],", "0],\"type\":\"stop\"}}")),
    TAG_LAST_ON_JACKSON("limit", () -> onJackson("{\"step\":{\"x\":[", i -> "0,", "0],\"type\":\"stop\"}}")),
    NO_TAG_ON_JACKSON("limit", () -> onJackson("{\"step\":{", i -> "\"" + name(i) + "\":{},", "\"\":0}}")),
    NO_TAG("limit", () -> read(JSON, "{\"step\":{", i -> "\"" + name(i) + "\":0,", "\"\":0}}")),
    SECRET("limit", () -> read(JSON, "{\"secret\":[", i -> "0,", "0]}")),
    OWN_ADAPTER("limit", () -> read(JSON, "{\"own\":[", i -> "[],", "0]}")),
    LEFT_TO_JACKSON("limit", () -> read(JSON, "{\"foreign\":[", i -> "0,", "0]}")),
    PATCH("limit", () -> read(JSON, "{\"patches\":[{\"ids\":[", i -> "0,", "0]}]}")),
    PATCHES("limit", () -> read(JSON, "{\"patches\":[", i -> "{\"ids\":[0,0,0]},", "{}]}")),
    PATCH_IN_YAML("read", () -> apply(YAML, "{", 550_000, i -> name(i) + ": a,", "}")),
    PATCH_BELOW_THE_LIMIT("read", () -> apply(JSON, "{", 180_000, i -> "\"" + name(i) + "\":\"a\",", "\"\":\"\"}")),
    UNKNOWN_KEYS("read", () -> read(JSON, "{", i -> "\"" + name(i) + "\":0,", "\"\":0}")),
    CBOR_UNTAGGED("limit", () -> read(CBOR, "\u00a1\u0066either\u00a1\u0061x\u009f", i -> "\0", "\u00ff")),
    CBOR_SECRET("limit", () -> read(CBOR, "\u00a1\u0066secret\u009f", i -> "\u0080", "\u00ff")),
    CBOR_UNKNOWN_KEYS("read", () -> read(CBOR, "\u00bf", i -> "\u0065" + name(i) + "\0", "\u00ff")),
    YAML_BELOW_THE_LIMIT("read", () -> codec().read(YAML, "ids:\n" + "- 1234567\n".repeat(1_000_000))),
    YAML_VALUES("limit", () -> read(YAML, "x: [", i -> "0,", "0]")),
    YAML_LISTS("limit", () -> read(YAML, "x: [", i -> "[0],", "0]")),
    YAML_KEYS("limit", () -> read(YAML, "# \u00e2\u0082\u00ac\n", i -> name(i) + ": 0\n", "")),
    YAML_ANCHORS("limit", () -> read(YAML, "x: [", i -> "&" + name(i) + " 0,", "0]")),
    YAML_TAGS("limit", () -> read(YAML, "x: [", i -> "!a 0,", "0]")),
    YAML_DIRECTIVES("limit", () -> read(YAML, "", i -> "%TAG !" + name(i) + "! a\n", "--- {}")),
    XML_BELOW_THE_LIMIT("read", () -> codec().read(XML, "<a>" + "<ids>1234567</ids>".repeat(1_000_000) + "</a>")),
    XML_VALUES("limit", () -> read(XML, "<a>\u00e2\u0082\u00ac", i -> "<x>0</x>", "</a>")),
    XML_NAMES("limit", () -> read(XML, "<a>", i -> "<" + name(i) + "/>", "</a>")),
    XML_PARENTS("limit", () -> read(XML, "<a>", i -> "<x><y/></x>", "</a>")),
    XML_ATTRIBUTES("limit", () -> read(XML, "<a>", i -> "<x " + name(i) + "='0'/>", "</a>")),
    XML_INSTRUCTIONS("limit", () -> read(XML, "<a>", i -> "<?" + name(i) + "?>", "</a>")),
    QUERY_BELOW_THE_LIMIT("read", () -> codec().fromQuery("ids=1234567&".repeat(1_000_000))),
    QUERY_KEYS("limit", () -> query("", i -> name(i) + "=0&")),
    QUERY_BRANCHES("limit", () -> query("", i -> name(i) + ".a.a.a.a.a.a&")),
    QUERY_REPEATS("limit", () -> query("", i -> "ids=0&")),
    QUERY_COMMAS("limit", () -> query("ids=", i -> "0,")),
    QUERY_MALFORMED("limit", () -> query("", i -> "x=%&")),
    DOTLIST_ENTRIES("limit", () -> override(1_500_000, i -> "labels." + name(i) + "=0")),
    DOTLIST_BELOW_THE_LIMIT("read", () -> override(120_000, i -> "labels." + name(i) + "=0")),
    DOTLIST_LISTS("limit", () -> override(300, i -> "rows[" + i + "]=[" + "0,".repeat(50_000) + "0]")),
    DOTLIST_COMMAS("limit", () -> override(1, i -> "ids=" + "0,".repeat(15_000_000) + "0"));

    private static final int SIZE = 30 * 1024 * 1024;
    private static final int FIRST_NAME = Integer.parseInt("a0000", Character.MAX_RADIX);

    final String answer;
    private final Runnable attempt;

    Flood(String answer, Runnable attempt) {
        this.answer = answer;
        this.attempt = attempt;
    }

    /** Prints the answer to each flood that is named. */
    public static void main(String[] names) {
        for (String name : names) {
            try {
                valueOf(name).attempt.run();
                System.out.println(name + " read");
            } catch (CodecException e) {
                System.out.println(name + " " + e.problems().get(0).code().id());
            } catch (OutOfMemoryError e) {
                System.out.println(name + " exhausts the heap");
            }
        }
    }

    private static Codec<Body> codec() {
        return Codecs.standard().of(Body.class);
    }

    private static void read(Format format, String start, IntFunction<String> part, String end) {
        codec().read(format, fill(start, part, end));
    }

    private static void onJackson(String start, IntFunction<String> part, String end) {
        codec().with(options -> options.jsonEngine(JsonEngine.JACKSON)).fromJson(fill(start, part, end));
    }

    private static void apply(Format format, String start, int parts, IntFunction<String> part, String end) {
        String patch = IntStream.range(0, parts).mapToObj(part).collect(Collectors.joining("", start, end));
        Codecs.standard()
                .of(new TypeRef<Patch<Map<String, String>>>() {})
                .read(format, patch)
                .applyTo(Map.of());
    }

    private static void query(String start, IntFunction<String> part) {
        codec().fromQuery(new String(fill(start, part, ""), ISO_8859_1));
    }

    private static void override(int entries, IntFunction<String> entry) {
        codec().override(
                        codec().fromJson("{}"),
                        IntStream.range(0, entries).mapToObj(entry).toList());
    }

    /** Each character stands for one byte. */
    private static byte[] fill(String start, IntFunction<String> part, String end) {
        ByteBuffer bytes = ByteBuffer.allocate(SIZE + 100).put(start.getBytes(ISO_8859_1));
        for (int i = 0; bytes.position() < SIZE; i++) {
            bytes.put(part.apply(i).getBytes(ISO_8859_1));
        }
        return Arrays.copyOf(bytes.put(end.getBytes(ISO_8859_1)).array(), bytes.position());
    }

    /** Five characters, the first of them a letter. */
    private static String name(int index) {
        return Integer.toString(FIRST_NAME + index, Character.MAX_RADIX);
    }

    record Body(
            @Default("[]") List<Integer> ids,
            @Default("[]") List<List<Integer>> rows,
            @Default("{}") Map<String, String> labels,
            @Nullable Either either,
            @Default("[]") List<Either> eithers,
            @Nullable Step step,
            @Secret @Nullable List<Integer> secret,
            @Nullable Own own,

            @JsonDeserialize(using = JacksonSkipping.class) @Nullable
            String foreign,

            @Default("[]") List<Patch<Ids>> patches) {}

    @Untagged
    sealed interface Either {}

    record Ids(List<Integer> ids) implements Either {}

    record Parts(@Default("[]") List<Either> parts) implements Either {}

    sealed interface Step {}

    record Stop() implements Step {}

    record Jump(int to) implements Step {}

    @AdaptedBy(Skipping.class)
    record Own() {}

    static final class JacksonSkipping extends ValueDeserializer<String> {

        @Override
        public String deserialize(JsonParser parser, DeserializationContext context) {
            parser.skipChildren();
            return "";
        }
    }

    static final class Skipping implements Adapter<Own> {

        @Override
        public Own read(Input input) {
            input.skip();
            return new Own();
        }

        @Override
        public void write(Output output, Own value) {
            output.writeNull();
        }
    }
}
