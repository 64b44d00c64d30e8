package dev.typedcodec.internal.model;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How a date or a time is written.
 *
 * @param pattern {@code null} for ISO 8601
 * @param epochUnit if set, the value is a count of these since 1970
 * @param epochFraction whether that count is written with nine decimals
 * @param zone the zone in which the pattern is written, and in which a text without an offset is read
 * @param assumeUtc whether ISO text without an offset is read as UTC
 * @param toUtc whether offsets and zones are turned to UTC
 * @param writeZoneId whether a {@code ZonedDateTime} is written with its region
 */
public record DateSpelling(
        @Nullable DateTimeFormatter pattern,
        @Nullable ChronoUnit epochUnit,
        boolean epochFraction,
        @Nullable ZoneId zone,
        boolean assumeUtc,
        boolean toUtc,
        boolean writeZoneId) {

    public static final DateSpelling ISO = new DateSpelling(null, null, false, null, false, false, true);

    /** A formatter that refuses a date such as 30 February, which by default would be read as another. */
    public static DateTimeFormatter strict(String pattern, Locale locale) {
        DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().appendPattern(pattern);
        if (pattern.replaceAll("'[^']*'", "").contains("y")) {
            // Strictly, "yyyy" is a year only together with an era.
            builder.parseDefaulting(ChronoField.ERA, 1);
        }
        return builder.toFormatter(locale).withResolverStyle(ResolverStyle.STRICT);
    }

    public DateSpelling withPattern(DateTimeFormatter other) {
        return new DateSpelling(
                other, null, false, other.getZone() != null ? other.getZone() : zone, assumeUtc, toUtc, writeZoneId);
    }

    public DateSpelling withEpoch(ChronoUnit unit, boolean fraction) {
        return new DateSpelling(null, unit, fraction, zone, assumeUtc, toUtc, writeZoneId);
    }

    public DateSpelling withZone(ZoneId other) {
        return new DateSpelling(pattern, epochUnit, epochFraction, other, assumeUtc, toUtc, writeZoneId);
    }

    public DateSpelling withUtc(boolean assume, boolean convert) {
        return new DateSpelling(pattern, epochUnit, epochFraction, zone, assume, convert, writeZoneId);
    }

    public DateSpelling withZoneId(boolean write) {
        return new DateSpelling(pattern, epochUnit, epochFraction, zone, assumeUtc, toUtc, write);
    }

    public DateSpelling iso() {
        return new DateSpelling(null, null, false, zone, assumeUtc, toUtc, writeZoneId);
    }
}
