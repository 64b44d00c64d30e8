package dev.typedcodec.internal.bind.scalar;

import dev.typedcodec.internal.model.DateSpelling;
import dev.typedcodec.internal.model.Scalar;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Date;

/** Moves between the date and time types, by the options for zones. */
record DateType(Scalar scalar, DateSpelling spelling) {

    /** The declared type's value from whatever was parsed. */
    Object from(TemporalAccessor parsed) {
        return switch (scalar) {
            case YEAR -> Year.from(parsed);
            case YEAR_MONTH -> YearMonth.from(parsed);
            case MONTH_DAY -> MonthDay.from(parsed);
            case LOCAL_DATE -> LocalDate.from(parsed);
            case LOCAL_TIME -> LocalTime.from(parsed);
            case LOCAL_DATE_TIME -> LocalDate.from(parsed).atTime(timeOf(parsed));
            case OFFSET_TIME -> toUtc(OffsetTime.from(parsed));
            default -> fromMoment(momentOf(parsed));
        };
    }

    Object fromMoment(ZonedDateTime moment) {
        ZonedDateTime zoned = spelling.toUtc() ? moment.withZoneSameInstant(ZoneOffset.UTC) : moment;
        return switch (scalar) {
            case INSTANT -> zoned.toInstant();
            case DATE -> toDate(zoned.toInstant());
            case OFFSET_DATE_TIME -> zoned.toOffsetDateTime();
            default -> zoned;
        };
    }

    /** The value as a formatter takes it, in the zone in which it is to be written. */
    TemporalAccessor toPrintable(Object value) {
        if (!scalar.isMoment()) {
            return value instanceof OffsetTime time ? toUtc(time) : (TemporalAccessor) value;
        }
        ZoneId zone = spelling.toUtc() ? ZoneOffset.UTC : spelling.zone();
        if (zone == null && (scalar == Scalar.OFFSET_DATE_TIME || scalar == Scalar.ZONED_DATE_TIME)) {
            return ZonedDateTime.from((TemporalAccessor) value);
        }
        return toInstant(value).atZone(zone != null ? zone : ZoneOffset.UTC);
    }

    /** The SQL subclasses of {@code Date} refuse {@code toInstant()}. */
    static Instant toInstant(Object moment) {
        return moment instanceof Date date
                ? Instant.ofEpochMilli(date.getTime())
                : Instant.from((TemporalAccessor) moment);
    }

    private ZonedDateTime momentOf(TemporalAccessor parsed) {
        ZoneId zone = parsed.query(TemporalQueries.zone());
        if (zone != null && parsed.query(TemporalQueries.localTime()) != null) {
            return ZonedDateTime.from(parsed);
        }
        zone = zone != null ? zone : spelling.zone();
        if (zone == null && !spelling.assumeUtc() && spelling.pattern() == null) {
            throw new DateTimeException("No offset");
        }
        return ZonedDateTime.of(LocalDate.from(parsed), timeOf(parsed), zone != null ? zone : ZoneOffset.UTC);
    }

    /** Midnight for a pattern without a time; but "hh" without am or pm is a time that could not be worked out. */
    private static LocalTime timeOf(TemporalAccessor parsed) {
        boolean timeless = parsed.query(TemporalQueries.localTime()) == null
                && !parsed.isSupported(ChronoField.HOUR_OF_AMPM)
                && !parsed.isSupported(ChronoField.MINUTE_OF_HOUR);
        return timeless ? LocalTime.MIDNIGHT : LocalTime.from(parsed);
    }

    private OffsetTime toUtc(OffsetTime time) {
        return spelling.toUtc() ? time.withOffsetSameInstant(ZoneOffset.UTC) : time;
    }

    private static Date toDate(Instant instant) {
        return new Date(instant.toEpochMilli());
    }
}
