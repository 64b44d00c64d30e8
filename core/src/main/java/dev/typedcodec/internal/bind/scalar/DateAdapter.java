package dev.typedcodec.internal.bind.scalar;

import static java.time.temporal.ChronoField.DAY_OF_MONTH;

import dev.typedcodec.internal.model.DateSpelling;
import dev.typedcodec.internal.model.Scalar;
import dev.typedcodec.problem.Code;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Dialect;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Output;
import dev.typedcodec.spi.Rejection;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A date or a time as text, in ISO 8601 or by a pattern. */
record DateAdapter(DateType type, DateTimeFormatter parser, DateTimeFormatter printer, boolean plain, String expected)
        implements Adapter<Object> {

    private static final int LONGEST = 200;
    private static final int SHORTEST_MONTH = 28;
    private static final Pattern SHORT_OFFSET = Pattern.compile("([^:]*+:[\\d:.]++[+-]\\d\\d)(\\d\\d)?");
    private static final ZonedDateTime EXAMPLE = ZonedDateTime.of(2026, 3, 25, 14, 30, 0, 0, ZoneOffset.UTC);
    private static final Pattern LOST_PLUS = Pattern.compile(".*T[\\d:.]+ \\d\\d:\\d\\d.*");

    DateAdapter(DateType type) {
        this(type, parserOf(type), printerOf(type), isPlain(type.spelling()), expectedOf(type));
    }

    @Override
    public Object read(Input in) {
        CharSequence text = type.spelling().pattern() == null
                ? ParsedAdapter.token(in, expected)
                : ParsedAdapter.text(in, expected);
        try {
            Object quick = plain ? IsoText.parse(type.scalar(), text) : null;
            if (quick != null) {
                return quick;
            }
            if (text.length() <= LONGEST) {
                return parse(type.spelling().pattern() == null ? withWholeOffset(text) : text.toString());
            }
        } catch (DateTimeException | ArithmeticException e) {
            if (in.dialect() != Dialect.COMPLETE && LOST_PLUS.matcher(text).matches()) {
                throw in.reject(Code.FORMAT, "must be " + expected + "; in a query, + is written %2B");
            }
        }
        throw in.reject(Code.FORMAT, "must be " + expected);
    }

    @Override
    public void write(Output out, Object value) {
        if (plain && IsoText.write(value, out)) {
            return;
        }
        try {
            boolean byItself = type.spelling().pattern() == null
                    && (value instanceof Instant || value instanceof OffsetTime || value instanceof YearMonth);
            Object shown = value instanceof Instant ? value : type.toPrintable(value);
            out.writeString(byItself ? shown.toString() : printer.format(type.toPrintable(value)));
        } catch (DateTimeException e) {
            throw Rejection.of(Code.FORMAT, "cannot be written as " + expected, null);
        }
    }

    private Object parse(String text) {
        boolean signedYear = text.startsWith("+") || text.startsWith("-");
        if (type.spelling().pattern() == null && type.scalar() == Scalar.INSTANT && signedYear) {
            // An instant reaches a year further than any other type.
            return Instant.parse(text);
        }
        if (type.spelling().pattern() == null && type.scalar() == Scalar.YEAR_MONTH) {
            return YearMonth.parse(text.matches("\\d{5,}-\\d\\d") ? "+" + text : text);
        }
        TemporalAccessor parsed = parser.parse(text);
        if (parser.getResolverStyle() == ResolverStyle.SMART && isClamped(parsed, text)) {
            throw new DateTimeException("No such day");
        }
        return type.from(parsed);
    }

    /** A formatter that is not told otherwise reads 31 February as the month's last day. */
    private boolean isClamped(TemporalAccessor parsed, String text) {
        int day = parsed.isSupported(DAY_OF_MONTH) ? parsed.get(DAY_OF_MONTH) : 0;
        TemporalAccessor given = day < SHORTEST_MONTH ? null : parser.parseUnresolved(text, new ParsePosition(0));
        return given != null && given.isSupported(DAY_OF_MONTH) && given.getLong(DAY_OF_MONTH) > day;
    }

    /** ISO 8601 also has +02 and +0200, as PostgreSQL and {@code strftime} write them. */
    private static String withWholeOffset(CharSequence text) {
        Matcher offset = SHORT_OFFSET.matcher(text);
        return offset.matches()
                ? offset.group(1) + ":" + Objects.requireNonNullElse(offset.group(2), "00")
                : text.toString();
    }

    private static boolean isPlain(DateSpelling spelling) {
        return spelling.pattern() == null && spelling.zone() == null && !spelling.toUtc();
    }

    private static DateTimeFormatter parserOf(DateType type) {
        boolean iso = type.spelling().pattern() == null;
        return iso && type.scalar().isMoment() ? DateTimeFormatter.ISO_DATE_TIME : printerOf(type);
    }

    private static DateTimeFormatter printerOf(DateType type) {
        DateTimeFormatter pattern = type.spelling().pattern();
        if (pattern != null) {
            return pattern;
        }
        return switch (type.scalar()) {
            case YEAR_MONTH -> DateTimeFormatter.ofPattern("uuuu-MM", Locale.ROOT);
            case MONTH_DAY -> DateTimeFormatter.ofPattern("--MM-dd", Locale.ROOT);
            case LOCAL_DATE -> DateTimeFormatter.ISO_LOCAL_DATE;
            case LOCAL_TIME -> DateTimeFormatter.ISO_LOCAL_TIME;
            case LOCAL_DATE_TIME -> DateTimeFormatter.ISO_LOCAL_DATE_TIME;
            case OFFSET_TIME -> DateTimeFormatter.ISO_OFFSET_TIME;
            case DATE -> DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSXXX", Locale.ROOT);
            case ZONED_DATE_TIME ->
                type.spelling().writeZoneId()
                        ? DateTimeFormatter.ISO_ZONED_DATE_TIME
                        : DateTimeFormatter.ISO_OFFSET_DATE_TIME;
            default -> DateTimeFormatter.ISO_OFFSET_DATE_TIME;
        };
    }

    private static String expectedOf(DateType type) {
        String noun = switch (type.scalar()) {
            case YEAR, YEAR_MONTH, MONTH_DAY, LOCAL_DATE -> "a date";
            case LOCAL_TIME, OFFSET_TIME -> "a time";
            case LOCAL_DATE_TIME -> "a date and time without an offset";
            default -> type.spelling().pattern() == null ? "a date and time with an offset" : "a date and time";
        };
        return noun + ", such as " + printerOf(type).format(EXAMPLE);
    }
}
