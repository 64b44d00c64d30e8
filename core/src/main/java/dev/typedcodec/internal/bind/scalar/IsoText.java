package dev.typedcodec.internal.bind.scalar;

import dev.typedcodec.internal.bind.shortcut.ShortcutOutput;
import dev.typedcodec.internal.model.Scalar;
import dev.typedcodec.spi.Output;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes the usual spellings of ISO 8601 many times faster than a formatter does. For anything else it gives
 * up, and the formatter decides.
 */
final class IsoText {

    private static final int DATE = 10;
    private static final int SECONDS = 19;
    private static final int LONGEST = 35;
    private static final long FIRST_SECOND = LocalDate.of(0, 1, 1).toEpochDay() * 86_400;
    private static final long LAST_SECOND = LocalDate.of(10_000, 1, 1).toEpochDay() * 86_400 - 1;

    private IsoText() {}

    static @Nullable Object parse(Scalar scalar, CharSequence text) {
        int length = text.length();
        if (length < DATE || text.charAt(4) != '-' || text.charAt(7) != '-') {
            return null;
        }
        int century = two(text, 0);
        int year = two(text, 2);
        int month = two(text, 5);
        int day = two(text, 8);
        if ((century | year | month | day) < 0) {
            return null;
        }
        LocalDate date = LocalDate.of(century * 100 + year, month, day);
        if (scalar == Scalar.LOCAL_DATE) {
            return length == DATE ? date : null;
        }
        return length < SECONDS || text.charAt(10) != 'T' ? null : parseTime(scalar, date, text);
    }

    /** Whether the value was written. */
    static boolean write(Object value, Output out) {
        byte[] text = new byte[LONGEST];
        int end = -1;
        if (value instanceof LocalDate date) {
            end = putDate(text, date);
        } else if (value instanceof LocalDateTime local) {
            end = putDateTime(text, local, 1);
        } else if (value instanceof OffsetDateTime moment) {
            end = putOffset(
                    text,
                    putDateTime(text, moment.toLocalDateTime(), 1),
                    moment.getOffset().getTotalSeconds());
        } else if (value instanceof Instant instant
                && instant.getEpochSecond() >= FIRST_SECOND
                && instant.getEpochSecond() <= LAST_SECOND) {
            LocalDateTime utc =
                    LocalDateTime.ofEpochSecond(instant.getEpochSecond(), instant.getNano(), ZoneOffset.UTC);
            end = putOffset(text, putDateTime(text, utc, 3), 0);
        }
        if (end > 0) {
            ShortcutOutput.writeAscii(out, text, end);
        }
        return end > 0;
    }

    private static @Nullable Object parseTime(Scalar scalar, LocalDate date, CharSequence text) {
        int hour = two(text, 11);
        int minute = two(text, 14);
        int second = two(text, 17);
        if ((hour | minute | second) < 0 || text.charAt(13) != ':' || text.charAt(16) != ':') {
            return null;
        }
        int at = SECONDS;
        int nanos = 0;
        if (at < text.length() && text.charAt(at) == '.') {
            int scale = 1_000_000_000;
            for (at++; at < text.length() && scale > 1 && isDigit(text.charAt(at)); at++) {
                scale /= 10;
                nanos += (text.charAt(at) - '0') * scale;
            }
            if (at == SECONDS + 1) {
                return null;
            }
        }
        LocalDateTime local = LocalDateTime.of(date, LocalTime.of(hour, minute, second, nanos));
        if (scalar == Scalar.LOCAL_DATE_TIME) {
            return at == text.length() ? local : null;
        }
        ZoneOffset offset = parseOffset(text, at);
        if (offset == null) {
            return null;
        }
        return scalar == Scalar.INSTANT
                ? local.toInstant(offset)
                : scalar == Scalar.OFFSET_DATE_TIME ? local.atOffset(offset) : null;
    }

    private static @Nullable ZoneOffset parseOffset(CharSequence text, int at) {
        if (text.length() == at + 1) {
            return text.charAt(at) == 'Z' ? ZoneOffset.UTC : null;
        }
        if (text.length() != at + 6 || text.charAt(at + 3) != ':') {
            return null;
        }
        int sign = text.charAt(at) == '+' ? 1 : text.charAt(at) == '-' ? -1 : 0;
        int hours = two(text, at + 1);
        int minutes = two(text, at + 4);
        return sign == 0 || (hours | minutes) < 0 ? null : ZoneOffset.ofHoursMinutes(sign * hours, sign * minutes);
    }

    private static int two(CharSequence text, int at) {
        char tens = text.charAt(at);
        char ones = text.charAt(at + 1);
        return isDigit(tens) && isDigit(ones) ? (tens - '0') * 10 + ones - '0' : -1;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static int putDate(byte[] text, LocalDate date) {
        int year = date.getYear();
        if (year < 0 || year > 9999) {
            return -1;
        }
        putTwo(text, 0, year / 100);
        putTwo(text, 2, year % 100);
        text[4] = '-';
        putTwo(text, 5, date.getMonthValue());
        text[7] = '-';
        putTwo(text, 8, date.getDayOfMonth());
        return DATE;
    }

    /** The fraction has as few groups of {@code group} digits as it needs. */
    private static int putDateTime(byte[] text, LocalDateTime local, int group) {
        if (putDate(text, local.toLocalDate()) < 0) {
            return -1;
        }
        text[10] = 'T';
        putTwo(text, 11, local.getHour());
        text[13] = ':';
        putTwo(text, 14, local.getMinute());
        text[16] = ':';
        putTwo(text, 17, local.getSecond());
        int nanos = local.getNano();
        if (nanos == 0) {
            return SECONDS;
        }
        text[SECONDS] = '.';
        int digits = 0;
        for (int i = 9; i > 0; i--, nanos /= 10) {
            text[SECONDS + i] = (byte) ('0' + nanos % 10);
            digits = digits == 0 && nanos % 10 != 0 ? i : digits;
        }
        return SECONDS + 1 + (digits + group - 1) / group * group;
    }

    private static int putOffset(byte[] text, int at, int seconds) {
        if (at < 0 || seconds % 60 != 0) {
            return -1;
        }
        if (seconds == 0) {
            text[at] = 'Z';
            return at + 1;
        }
        text[at] = (byte) (seconds < 0 ? '-' : '+');
        putTwo(text, at + 1, Math.abs(seconds) / 3600);
        text[at + 3] = ':';
        putTwo(text, at + 4, Math.abs(seconds) / 60 % 60);
        return at + 6;
    }

    private static void putTwo(byte[] text, int at, int value) {
        text[at] = (byte) ('0' + value / 10);
        text[at + 1] = (byte) ('0' + value % 10);
    }
}
