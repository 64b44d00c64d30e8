package dev.typedcodec.fuzz;

import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.Untagged;
import dev.typedcodec.type.Omittable;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Many kinds of member. The keys are short and all may be absent, so that a mutation often leaves the input valid. */
record Specimen(
        @Default("1") @Min(0) int i,
        @Nullable Long l,
        @Nullable Double d,
        @Nullable Float f,
        @Nullable @DecimalMax("1e30") BigDecimal n,
        @Nullable BigInteger g,
        @Default("false") boolean b,
        Optional<String> s,
        Omittable<@Nullable String> o,
        @Nullable Character c,
        @Nullable DayOfWeek e,
        @Nullable UUID u,
        @Nullable OffsetDateTime t,
        @Nullable Duration p,
        @Default("[]") List<@Nullable String> ls,
        @Default("[]") @Size(max = 3) Set<Integer> is,
        @Default("[]") List<List<Integer>> ll,
        @Default("{}") Map<String, String> m,
        @Default("{}") Map<Integer, Specimen> k,
        @Default("[]") List<Step> vs,
        @Nullable Step v,
        @Nullable Figure x,
        @Nullable Specimen r) {

    static final String FULL = """
            {"i": 2, "l": -9007199254740993, "d": 1.5e-3, "f": 0.25, "n": 10.50, "g": 123456789012345678901, "b": true,
             "s": "é\\n\\ud83d\\ude00", "o": null, "c": "c", "e": "MONDAY", "u": "123e4567-e89b-12d3-a456-426614174000",
             "t": "2026-03-01T10:00:00.5+02:00", "p": "PT10S", "ls": ["a", "b,c"], "is": [1, 2], "ll": [[1], [2, 3]],
             "m": {"a.b": "c"}, "k": {"7": {"i": 3}}, "vs": [{"type": "pay", "a": 1}, {"type": "stop"}],
             "v": {"vs": [{"a": 2, "type": "pay"}], "type": "loop"}, "x": {"w": 1, "h": 2}, "r": {"s": "x"}}
            """;

    sealed interface Step {}

    record Pay(@Min(0) int a, @Default("x") String s) implements Step {}

    record Loop(List<Step> vs, @Default("2") int a) implements Step {}

    record Stop() implements Step {}

    @Untagged
    sealed interface Figure {}

    record Square(int w) implements Figure {}

    record Box(int w, int h, @Nullable Figure x) implements Figure {}
}
