package dev.typedcodec.internal.bind;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.Secret;
import dev.typedcodec.annotation.Typed;
import dev.typedcodec.internal.access.Internals;
import dev.typedcodec.option.Coercion;
import dev.typedcodec.option.JsonEngine;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.type.Omittable;
import dev.typedcodec.type.TypeRef;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CompiledAdaptersTest {

    enum Colour {
        RED,
        GREEN
    }

    sealed interface Figure {
        record Dot() implements Figure {}

        record Circle(
                @Positive double radius, @Default("RED") Colour colour) implements Figure {}

        record Group(@Size(max = 2) List<Figure> parts) implements Figure {}
    }

    record Sku(@JsonValue @NotBlank String text) {}

    record Span(int from, int to) {
        Span {
            if (from > to) {
                throw new IllegalArgumentException("from must not be after to");
            }
        }

        @AssertTrue
        private boolean isShort() {
            return to - from < 50;
        }
    }

    record Primitives(
            boolean a,
            byte b,
            short c,
            char d,
            @Min(0) int e,
            @Max(99) long f,
            @Positive float g,
            @Default("1.5") double h) {}

    @Typed
    static class Bean {
        public String name = "anonymous";
        public @Nullable List<Integer> counts;
    }

    record Open(int id, @JsonAnySetter Map<String, Integer> others) {}

    record Everything(
            @JsonAlias("title") @Size(max = 5) String name,
            @NotNull(message = "give a count") @Min(1) Integer count,
            @Nullable BigDecimal price,
            Optional<UUID> id,
            Omittable<@Nullable String> note,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            LocalDate day,

            @JsonProperty(access = JsonProperty.Access.READ_ONLY)
            long version,

            @JsonIgnore @Nullable Thread owner,
            @Secret @Size(min = 3) String password,
            @Typed(coercion = Coercion.LENIENT) int loose,
            Primitives primitives,
            int[] ints,
            double[][] grid,
            String[] words,
            Set<Sku> skus,
            List<@Nullable Long> longs,
            Map<Integer, List<Figure>> figures,
            @JsonUnwrapped(prefix = "span.") @Nullable Span span,
            List<Span> spans,
            Bean bean,
            Open open,
            Object anything) {}

    private static final String GOOD = """
            {"name": "a", "count": 2, "price": 1.10, "id": "123e4567-e89b-12d3-a456-426614174000", "note": null,
             "day": "2026-03-01", "version": 7, "password": "hunter2", "loose": "3",
             "primitives": {"a": true, "b": 1, "c": 2, "d": "x", "e": 3, "f": 4, "g": 0.5, "h": 2.5},
             "ints": [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13], "grid": [[1.5, 2], [], [3]], "words": ["a", "b"],
             "skus": ["p", "q"], "longs": [1, null, 3],
             "figures": {"1": [{"type": "dot"}, {"radius": 2, "type": "circle"},
                               {"type": "group", "parts": [{"type": "circle", "radius": 1, "colour": "GREEN"}]}]},
             "span.from": 1, "span.to": 2, "spans": [{"from": 1, "to": 40}], "bean": {"counts": [1]},
             "open": {"id": 1, "x": 2}, "anything": {"a": [1, "b"]}}""";

    private static final Pattern PART =
            Pattern.compile("\"[^\"]*\": [^,\\[\\]{}]+, |\"[^\"]*\"(?=:)|(?<=[\\[ ])[^,\\[\\]{}: ]+(?=[,\\]}])");
    private static final List<String> VALUES =
            List.of("null", "-1", "0", "100", "1.5", "\"\"", "\"too long\"", "true", "[]", "{}", "[{\"a\": 1}]");

    @ParameterizedTest
    @EnumSource
    void giveTheSameValuesAndProblemsAsThePlainOnes(JsonEngine engine) {
        Codec<Everything> compiled = codec(engine, true);
        Codec<Everything> plain = codec(engine, false);
        Random random = new Random(7);
        Set<String> outcomes = new HashSet<>();

        assertThat(outcome(compiled, GOOD)).startsWith("{").isEqualTo(outcome(plain, GOOD));
        for (int i = 0; i < 3000; i++) {
            String json = spoil(random.nextBoolean() ? GOOD : spoil(GOOD, random), random);
            String outcome = outcome(plain, json);
            assertThat(outcome(compiled, json)).as(json).isEqualTo(outcome);
            outcomes.add(outcome);
        }
        assertThat(outcomes).filteredOn(outcome -> outcome.startsWith("{")).hasSizeGreaterThan(100);
        assertThat(outcomes).filteredOn(outcome -> outcome.startsWith("[")).hasSizeGreaterThan(500);
    }

    @Test
    void areWhatReadsAStream() {
        List<String> frames = new ArrayList<>();
        StackWalker walker = StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES);
        record Probe(int value) {}
        Codec<List<Probe>> codec = Codecs.builder()
                .convert(
                        int.class,
                        String.class,
                        text -> {
                            walker.forEach(frame -> frames.add(frame.getClassName()));
                            return 1;
                        },
                        null)
                .build()
                .of(new TypeRef<List<Probe>>() {});

        codec.fromJson("[{\"value\": \"1\"}]");

        assertThat(frames)
                .anyMatch(name -> name.contains("CompiledAdapter$Probe"))
                .anyMatch(name -> name.contains("CompiledAdapter$ListOfProbe"));
    }

    private static Codec<Everything> codec(JsonEngine engine, boolean compile) {
        Codecs.Builder builder = Codecs.builder().jsonEngine(engine);
        Internals.settings(builder).compile = compile;
        return builder.build().of(Everything.class);
    }

    private static String outcome(Codec<Everything> codec, String json) {
        try {
            return codec.toJson(codec.fromJson(json));
        } catch (CodecException e) {
            return e.problems().toString();
        }
    }

    /** Drops or repeats an entry, misspells a key, or replaces a scalar. */
    private static String spoil(String json, Random random) {
        List<java.util.regex.MatchResult> parts = PART.matcher(json).results().toList();
        java.util.regex.MatchResult part = parts.get(random.nextInt(parts.size()));
        String value = VALUES.get(random.nextInt(VALUES.size()));
        String other = value;
        if (part.group().endsWith(", ")) {
            other = List.of("", part.group().repeat(2), part.group().replaceFirst(": .*", ": " + value + ", "))
                    .get(random.nextInt(3));
        } else if (json.charAt(part.end()) == ':') {
            other = "\"x" + part.group().substring(1);
        }
        return json.substring(0, part.start()) + other + json.substring(part.end());
    }
}
