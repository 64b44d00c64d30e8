package dev.typedcodec.golden;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.Untagged;
import dev.typedcodec.type.Omittable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The type and the value of the golden files. Like the files, they never change. */
record Stored(
        @JsonProperty("format_version") int version,
        @Nullable Scalars scalars,
        @Nullable Times times,
        @Nullable Presence presence,
        List<String> texts,
        Set<DayOfWeek> days,
        List<List<Integer>> grid,
        Map<String, String> labels,
        Map<Integer, Name> names,
        List<Step> steps,
        @Nullable Figure figure) {

    /** What the dotlist is applied to. */
    static final Stored BASE = new Stored(
            0, null, null, null, List.of(), Set.of(), List.of(), Map.of("gone", "x"), Map.of(), List.of(), null);

    static final Stored VALUE = new Stored(
            1,
            new Scalars(
                    true,
                    (byte) -128,
                    -9_007_199_254_740_993L,
                    0.1f,
                    3e-4,
                    Double.NEGATIVE_INFINITY,
                    'é',
                    new BigInteger("123456789012345678901234567890"),
                    new BigDecimal("10.50"),
                    UUID.fromString("123e4567-e89b-12d3-a456-426614174000"),
                    URI.create("urn:example:a?b=c&d"),
                    Locale.CANADA_FRENCH,
                    new Blob(new byte[] {0, 1, -2, -1})),
            new Times(
                    Instant.parse("2026-03-01T08:00:00.120Z"),
                    OffsetDateTime.parse("2026-03-01T10:00+02:00"),
                    ZonedDateTime.parse("2026-03-01T09:00+01:00[Europe/Paris]"),
                    LocalDateTime.parse("2026-03-01T10:00:00.5"),
                    LocalDate.parse("2024-02-29"),
                    LocalTime.parse("23:59"),
                    YearMonth.parse("2026-03"),
                    Duration.ofMillis(90_500),
                    Period.of(1, 2, 3)),
            new Presence(null, Optional.empty(), Optional.of(7), Omittable.omitted(), Omittable.of("x"), 10, List.of()),
            List.of("plain", "NO", "1.10", "null", " a, b ", "#x: [y]", "<&>\"'\\%+=", "two\nlines\t", "日本 😀"),
            new LinkedHashSet<>(List.of(DayOfWeek.SUNDAY, DayOfWeek.MONDAY)),
            List.of(List.of(1, 2), List.of(3)),
            new TreeMap<>(Map.of("team", "core", "a.b", "dotted", "x [1]=", "odd", "empty", "")),
            Map.of(7, new Name("seven")),
            List.of(new PayOut(new BigDecimal("0.10")), new Repeat(2, List.of(new Stop()))),
            new Box(3, 4));

    record Scalars(
            boolean flag,
            byte small,
            long large,
            float single,
            double precise,
            double endless,
            char letter,
            BigInteger huge,
            BigDecimal exact,
            UUID id,
            URI link,
            Locale locale,
            Blob blob) {}

    record Times(
            Instant instant,
            OffsetDateTime offset,
            ZonedDateTime zoned,
            LocalDateTime local,
            LocalDate day,
            LocalTime time,
            YearMonth month,
            Duration duration,
            Period period) {}

    record Presence(
            @Nullable String nothing,
            Optional<Integer> empty,
            Optional<Integer> present,
            Omittable<String> omitted,
            Omittable<String> given,
            @Default("10") int defaulted,
            List<String> none) {}

    record Name(@JsonValue String text) {}

    record Blob(byte[] bytes) {

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Blob that && Arrays.equals(bytes, that.bytes);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(bytes);
        }
    }

    sealed interface Step {}

    record PayOut(BigDecimal amount) implements Step {}

    record Repeat(int times, List<Step> steps) implements Step {}

    record Stop() implements Step {}

    @Untagged
    sealed interface Figure {}

    record Square(int width) implements Figure {}

    record Box(int width, int height) implements Figure {}
}
