package dev.typedcodec.robustness;

import static dev.typedcodec.suite.Answers.codec;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.annotation.BeforeDecode;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.Untagged;
import dev.typedcodec.option.JsonEngine;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.type.TypeRef;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Positive;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives heavy inputs to both JSON engines and prints each answer. It runs in a process with a small heap. */
final class HeavyInputs {

    record Small(int value) {}

    record Numbers(List<@Positive Integer> values) {}

    record Bounded(@Max(10) BigDecimal value) {}

    record Name(@JsonValue String text) {}

    record Nest(@Nullable Nest next) {}

    sealed interface Tagged {
        record Link(@Nullable Tagged next, @Default("[]") List<Integer> load) implements Tagged {}

        record End(int value) implements Tagged {}
    }

    @Untagged
    sealed interface Loose {
        record Left(Optional<Loose> next, int mark) implements Loose {}

        record Right(@Nullable Loose next, String mark) implements Loose {}
    }

    @Untagged
    sealed interface Value {
        record Many(@JsonValue List<Value> elements) implements Value {}

        record Named(@JsonValue Map<String, Value> entries) implements Value {}

        record One(@JsonValue int number) implements Value {}
    }

    record Hooked(@Nullable Hooked next, @Default("[]") List<Integer> load) {
        @BeforeDecode
        static void rewrite(Map<String, Object> raw) {
            raw.remove("old");
        }
    }

    private HeavyInputs() {}

    public static void main(String[] arguments) {
        String colliding = IntStream.range(0, 1 << 16)
                .mapToObj(i -> Integer.toBinaryString(i | 1 << 16)
                        .substring(1)
                        .replace("0", "Aa")
                        .replace("1", "BB"))
                .collect(Collectors.joining("\":1,\"", "{\"", "\":1,\"value\":1}"));
        String load = "\"load\":[" + "1,".repeat(99_999) + "1]";
        Codec<Object> any = codec(Object.class);

        read("a million bad elements", codec(Numbers.class), "{\"values\":[" + "0,".repeat(999_999) + "0]}");
        read(
                "many unknown keys",
                codec(Small.class),
                IntStream.range(0, 500_000)
                        .mapToObj(i -> "\"k" + i + "\":0,")
                        .collect(Collectors.joining("", "{", "\"valeu\":1}")));
        read("colliding unknown keys", codec(Small.class), colliding);
        read("colliding keys of a map", codec(new TypeRef<Map<String, Integer>>() {}), colliding);
        read("colliding keys of a value type", codec(new TypeRef<Map<Name, Integer>>() {}), colliding);
        read(
                "colliding elements of a set",
                codec(new TypeRef<Set<Name>>() {}),
                "[" + colliding.substring(1, colliding.length() - 1).replace(":1", "") + "]");
        read(
                "a list that copies on writing",
                codec(new TypeRef<CopyOnWriteArrayList<Integer>>() {}),
                "[" + "1,".repeat(999_999) + "1]");
        read("a huge exponent as a whole number", codec(BigInteger.class), "1e999999999");
        read("a huge exponent under a constraint", codec(Bounded.class), "{\"value\":1e999999999}");
        read(
                "a tiny exponent as a date",
                Codecs.builder()
                        .epochDates(Instant.class, ChronoUnit.MILLIS)
                        .build()
                        .of(Instant.class),
                "1e-999999999");
        read("a million digits", any, "9".repeat(1_000_000));
        read("499 records", codec(Nest.class), nested(498, "{}", "}"));
        read("499 untyped levels", any, nested(498, "{}", "}"));
        read(
                "tags last at 498 levels",
                codec(Tagged.class),
                nested(497, "{" + load + ",\"type\":\"link\"}", ",\"type\":\"link\"}"));
        read("500 untagged lists", codec(Value.class), "[".repeat(500) + "1" + "]".repeat(500));
        read("500 untagged maps", codec(Value.class), nested(499, "{}", "}"));
        read("500 untagged levels", codec(Loose.class), nested(499, "{\"mark\":1}", ",\"mark\":1}"));
        read(
                "500 untagged levels around a bad value",
                codec(Loose.class),
                nested(499, "{\"mark\":true}", ",\"mark\":1}"));
        read("hooks at 100 levels", codec(Hooked.class), nested(100, "{" + load + "}", "}"));
        read("hooks at 498 levels", codec(Hooked.class), nested(497, "{\"load\":[1]}", "}"));
        read("100,000 records", codec(Nest.class), nested(100_000, "{}", "}"));
        read("100,000 levels in an ignored key", codec(Small.class), nested(100_000, "{}", "}"));
        read("100,000 levels before a tag", codec(Tagged.class), nested(100_000, "{}", ",\"type\":\"link\"}"));
        read("100,000 untyped levels", any, "[".repeat(100_000));
    }

    private static String nested(int levels, String innermost, String closing) {
        return "{\"next\":".repeat(levels) + innermost + closing.repeat(levels);
    }

    private static <T> void read(String name, Codec<T> codec, String json) {

        System.out.println(name + ": "
                + Arrays.stream(JsonEngine.values())
                        .map(engine -> answer(codec.with(options -> options.jsonEngine(engine)), json))
                        .distinct()
                        .collect(Collectors.joining(" or ")));
    }

    private static <T> String answer(Codec<T> codec, String json) {
        try {
            T value = codec.fromJson(json);
            codec.toJson(value);
            return codec.validate(value).isEmpty() ? "read" : "read, but not valid";
        } catch (CodecException e) {
            return e.problems().size() + " " + e.problems().get(0).code();
        }
    }
}
