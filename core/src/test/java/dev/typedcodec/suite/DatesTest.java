package dev.typedcodec.suite;

import static dev.typedcodec.problem.Code.FORMAT;
import static dev.typedcodec.suite.Answers.codec;
import static dev.typedcodec.suite.Answers.problem;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import java.time.DayOfWeek;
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
import java.util.Optional;
import org.junit.jupiter.api.DisplayName;

class DatesTest {

    private static final Instant MOMENT = Instant.parse("2026-03-01T08:00:00Z");

    record Moments(Instant instant, OffsetDateTime offset, ZonedDateTime zoned, Date date) {}

    record Locals(
            LocalDate date,
            LocalTime time,
            LocalDateTime both,
            OffsetTime offset,
            Year year,
            YearMonth month,
            MonthDay day) {}

    record Spans(Duration duration, Period period, ZoneId zone, ZoneOffset offset, DayOfWeek day) {}

    @InEveryFormat
    @DisplayName("T3, B9: ISO 8601, with offsets and zones kept")
    void keepsOffsetsAndZones(Medium medium) {
        medium.assertSpells(
                Moments.class,
                new Moments(
                        MOMENT,
                        MOMENT.atOffset(ZoneOffset.ofHours(2)),
                        MOMENT.atZone(ZoneId.of("Europe/Paris")),
                        Date.from(MOMENT)),
                "{'instant':'2026-03-01T08:00:00Z','offset':'2026-03-01T10:00:00+02:00','zoned':'2026-03-01T09:00:00+01:00[Europe/Paris]','date':'2026-03-01T08:00:00.000Z'}");
    }

    @InEveryFormat
    @DisplayName("T3: the rest of java.time")
    void keepsTheOtherTypes(Medium medium) {
        LocalDateTime both = LocalDateTime.of(2026, 3, 1, 10, 0, 0, 120_000_000);
        medium.assertSpells(
                Locals.class,
                new Locals(
                        both.toLocalDate(),
                        both.toLocalTime(),
                        both,
                        OffsetTime.parse("10:15:30+02:00"),
                        Year.of(2026),
                        YearMonth.of(2026, 3),
                        MonthDay.of(3, 1)),
                "{'date':'2026-03-01','time':'10:00:00.12','both':'2026-03-01T10:00:00.12','offset':'10:15:30+02:00','year':2026,'month':'2026-03','day':'--03-01'}");
        medium.assertSpells(
                Spans.class,
                new Spans(
                        Duration.ofMillis(1500),
                        Period.of(1, 2, 3),
                        ZoneId.of("Asia/Tokyo"),
                        ZoneOffset.ofHours(-3),
                        DayOfWeek.FRIDAY),
                "{'duration':'PT1.5S','period':'P1Y2M3D','zone':'Asia/Tokyo','offset':'-03:00','day':'FRIDAY'}");
    }

    record Stamp(Instant at, LocalDate on) {}

    @InEveryFormat
    void showsTheExpectedSpelling(Medium medium) {
        assertThat(medium.messagesOf(Stamp.class, "{'at':'2026-03-01T10:00:00','on':'2026-02-30'}"))
                .containsExactly(
                        "/at: must be a date and time with an offset, such as 2026-03-25T14:30:00Z",
                        "/on: must be a date, such as 2026-03-25");
    }

    record Spelled(
            @JsonFormat(pattern = "dd.MM.yyyy") List<LocalDate> days,

            @JsonFormat(pattern = "yyyy-MM-dd HH:mm", timezone = "Europe/Paris")
            Optional<Instant> local,

            @JsonFormat(shape = JsonFormat.Shape.NUMBER, pattern = "seconds")
            Instant seconds,

            @JsonFormat(shape = JsonFormat.Shape.NUMBER) Date millis,

            @JsonFormat(shape = JsonFormat.Shape.NUMBER, pattern = "micros")
            Instant micros) {}

    @InEveryFormat
    @DisplayName("T4: a member's own spelling")
    void followsJsonFormat(Medium medium) {
        medium.assertSpells(
                Spelled.class,
                new Spelled(List.of(LocalDate.of(2026, 3, 1)), Optional.of(MOMENT), MOMENT, Date.from(MOMENT), MOMENT),
                "{'days':['01.03.2026'],'local':'2026-03-01 09:00','seconds':1772352000,'millis':1772352000000,'micros':1772352000000000}");
    }

    @InEveryFormat
    @DisplayName("T4: a type's spelling, from the builder")
    void followsTheBuilder(Medium medium) {
        Codecs codecs = Codecs.builder()
                .epochDates(Instant.class, ChronoUnit.MILLIS)
                .dateFormat(LocalDate.class, DateTimeFormatter.BASIC_ISO_DATE)
                .build();
        medium.assertSpells(
                codecs.of(Stamp.class),
                new Stamp(MOMENT, LocalDate.of(2026, 3, 1)),
                "{'at':1772352000000,'on':'20260301'}");
    }

    @InEveryFormat
    @DisplayName("T4: dates without an offset are read as UTC, and all are turned to UTC, on request")
    void usesUtcOnRequest(Medium medium) {
        Codec<Moments> utc =
                codec(Moments.class).with(options -> options.assumeUtc(true).convertToUtc(true));
        assertThat(
                        medium.read(
                                utc,
                                "{'instant':'2026-03-01T08:00:00','offset':'2026-03-01T10:00:00+02:00','zoned':'2026-03-01T09:00:00+01:00[Europe/Paris]','date':'2026-03-01T08:00'}"))
                .isEqualTo(new Moments(
                        MOMENT, MOMENT.atOffset(ZoneOffset.UTC), MOMENT.atZone(ZoneOffset.UTC), Date.from(MOMENT)));
    }

    record Logged(OffsetDateTime at, Instant when) {}

    @InEveryFormat
    void readsAnOffsetWithoutItsColonOrItsMinutes(Medium medium) {
        assertThat(medium.read(Logged.class, "{'at':'2026-03-01T10:00:00.5-0330','when':'2026-03-01T10:00:00+02'}"))
                .isEqualTo(new Logged(
                        OffsetDateTime.parse("2026-03-01T10:00:00.5-03:30"), Instant.parse("2026-03-01T08:00:00Z")));
        assertThat(medium.problemsOf(Logged.class, "{'at':'2026-03-01T10:00:00+020','when':'2026-03-01T10:00:00+2'}"))
                .containsExactly(problem("/at", FORMAT), problem("/when", FORMAT));
    }

    record Due(LocalDate day) {}

    @InEveryFormat
    void theBuildersFormatterDoesNotTurnADayThatIsNotThereIntoAnother(Medium medium) {
        Codec<Due> dues = codec(Due.class)
                .with(options -> options.dateFormat(LocalDate.class, DateTimeFormatter.ofPattern("dd.MM.yyyy")));

        assertThat(medium.read(dues, "{'day':'28.02.2026'}")).isEqualTo(new Due(LocalDate.of(2026, 2, 28)));
        assertThat(medium.problemsOf(dues, "{'day':'29.02.2026'}")).containsExactly(problem("/day", FORMAT));
        assertThat(medium.problemsOf(dues, "{'day':'31.04.2026'}")).containsExactly(problem("/day", FORMAT));
    }
}
