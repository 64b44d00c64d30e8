package dev.typedcodec.fuzz;

import static dev.typedcodec.fuzz.Outcome.require;
import static dev.typedcodec.fuzz.Outcome.requireEqual;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.format.DateTimeFormatter.ISO_DATE_TIME;
import static java.time.format.DateTimeFormatter.ISO_LOCAL_DATE;
import static java.time.format.DateTimeFormatter.ISO_LOCAL_DATE_TIME;
import static java.time.format.DateTimeFormatter.ISO_OFFSET_DATE_TIME;

import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.Format;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Every date type reads or refuses a text and reads back what it writes. The quick path agrees with java.time. */
public final class DateFuzzer {

    static final List<String> SEEDS = List.of(
            "2024-02-29",
            "2026-03-01T10:00:00",
            "2026-12-31T23:59:59.123456789Z",
            "0000-01-01T00:00:00.10-18:00",
            "2026-10-25T02:30:00+01:00[Europe/Paris]",
            "+999999999-12-31T23:59:59-01:00",
            "2026-10-25T02:30:00+00",
            "+12026-10-25T02:30:00-0330",
            "10:15:30.5+05:30",
            "2026-03",
            "--02-29",
            "P1DT2H3.5S",
            "P1Y2M",
            "1500ms",
            "1772359200.123",
            "01.03.2026 10:00");

    private static final List<Reference<?>> QUICK = List.of(
            new Reference<>(LocalDate.class, LocalDate::parse, ISO_LOCAL_DATE::format),
            new Reference<>(LocalDateTime.class, LocalDateTime::parse, ISO_LOCAL_DATE_TIME::format),
            new Reference<>(
                    OffsetDateTime.class, text -> moment(text).toOffsetDateTime(), ISO_OFFSET_DATE_TIME::format),
            new Reference<>(Instant.class, DateFuzzer::instant, Instant::toString));

    private static final Codecs ADJUSTED = Codecs.builder()
            .assumeUtc(true)
            .convertToUtc(true)
            .epochDates(Instant.class, ChronoUnit.MILLIS)
            .epochDates(Date.class, ChronoUnit.SECONDS)
            .dateFormat(LocalDateTime.class, DateTimeFormatter.ofPattern("dd.MM.uuuu HH:mm", Locale.ROOT))
            .build();

    private static final List<Class<?>> MOMENTS =
            List.of(Instant.class, Date.class, OffsetDateTime.class, ZonedDateTime.class, LocalDateTime.class);
    private static final List<Class<?>> OTHERS = List.of(
            LocalDate.class,
            LocalTime.class,
            OffsetTime.class,
            Year.class,
            YearMonth.class,
            MonthDay.class,
            Duration.class,
            Period.class,
            ZoneId.class);
    private static final List<Codec<?>> CODECS = Stream.<Codec<?>>concat(
                    Stream.concat(MOMENTS.stream(), OTHERS.stream()).map(Codecs.standard()::of),
                    MOMENTS.stream().map(ADJUSTED::of))
            .toList();

    private DateFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, UTF_8);
        QUICK.forEach(reference -> reference.check(text));
        CODECS.forEach(codec -> check(codec, text));
    }

    private static <T> void check(Codec<T> codec, String text) {
        readsBack(codec, Outcome.of(() -> codec.fromPlain(text)));
        if (text.matches("[-+.\\w]+")) {
            // As a number, and as the text that a person types.
            readsBack(codec, Outcome.of(() -> codec.read(Format.YAML, text)));
        }
    }

    private static <T> void readsBack(Codec<T> codec, Outcome<T> read) {
        if (read.accepted()) {
            Outcome<String> json = Outcome.of(() -> codec.toJson(read.value()));
            if (json.accepted()) {
                Outcome<String> again = Outcome.of(() -> codec.toJson(codec.fromJson(json.value())));
                requireEqual(again, json, codec + " reads back what it writes");
            }
        }
    }

    private static ZonedDateTime moment(String text) {
        return ZonedDateTime.from(ISO_DATE_TIME.parse(text));
    }

    private static Instant instant(String text) {
        return text.startsWith("+") || text.startsWith("-")
                ? Instant.parse(text)
                : moment(text).toInstant();
    }

    /** What java.time itself makes of a text. */
    private record Reference<T>(Codec<T> codec, Function<String, T> parser, Function<T, String> printer) {

        Reference(Class<T> type, Function<String, T> parser, Function<T, String> printer) {
            this(Codecs.standard().of(type), parser, printer);
        }

        void check(String text) {
            Outcome<T> read = Outcome.of(() -> codec.fromPlain(text));
            T expected;
            try {
                expected = parse(text);
            } catch (DateTimeException | ArithmeticException e) {
                require(!read.accepted(), codec + " reads what java.time refuses");
                return;
            }
            requireEqual(read.value(), expected, codec + " reads as java.time does");
            requireEqual(codec.toPlain(expected), printer.apply(expected), codec + " writes as java.time does");
        }

        /** Of java.time, only {@link ZoneOffset} reads +02 and +0200 everywhere. */
        private T parse(String text) {
            try {
                return parser.apply(text);
            } catch (DateTimeException refusal) {
                int sign = Math.max(text.lastIndexOf('+'), text.lastIndexOf('-'));
                if (sign < 0 || !Set.of(3, 5).contains(text.length() - sign)) {
                    throw refusal;
                }
                return parser.apply(text.substring(0, sign) + ZoneOffset.of(text.substring(sign)));
            }
        }
    }
}
