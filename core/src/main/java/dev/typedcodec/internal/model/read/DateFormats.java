package dev.typedcodec.internal.model.read;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.OptBoolean;
import dev.typedcodec.internal.model.DateSpelling;
import dev.typedcodec.internal.model.Scalar;
import dev.typedcodec.internal.model.Settings;
import java.time.DateTimeException;
import java.time.Month;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Reads {@code @JsonFormat} on a member. We apply it to dates; on other values it is Jackson that applies it. */
final class DateFormats {

    private static final Map<String, ChronoUnit> EPOCH_UNITS =
            Map.of("seconds", ChronoUnit.SECONDS, "millis", ChronoUnit.MILLIS, "micros", ChronoUnit.MICROS);

    private DateFormats() {}

    static boolean needsJackson(Site site) {
        JsonFormat format = site.annotations().find(JsonFormat.class);
        if (format == null) {
            return false;
        }
        List<JsonFormat.Feature> features = new ArrayList<>(List.of(format.with()));
        features.addAll(List.of(format.without()));
        features.removeIf(feature -> feature.name().endsWith("_AS_NANOSECONDS")
                || feature == JsonFormat.Feature.WRITE_DATES_WITH_ZONE_ID
                || (feature == JsonFormat.Feature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE
                        && !List.of(format.with()).contains(feature)));
        if (!features.isEmpty() || format.lenient() == OptBoolean.TRUE) {
            return true;
        }
        Class<?> raw = site.raw();
        Scalar scalar = Scalar.of(raw);
        if (scalar == null
                && (raw.isArray() || Iterable.class.isAssignableFrom(raw) || Map.class.isAssignableFrom(raw))) {
            return false;
        }
        if (scalar == null || !scalar.isDate()) {
            boolean text = scalar == Scalar.STRING
                    || (raw.isEnum() && raw != Month.class && !raw.isAnnotationPresent(JsonFormat.class));
            return !text || (format.shape() != JsonFormat.Shape.STRING && format.shape() != JsonFormat.Shape.ANY);
        }
        if (scalar == Scalar.DATE && !format.shape().isNumeric() && isOnlyForSimpleDateFormat(format.pattern())) {
            return true;
        }
        return switch (format.shape()) {
            case ANY, NATURAL, SCALAR -> false;
            case STRING -> scalar == Scalar.YEAR && format.pattern().isEmpty();
            case NUMBER, NUMBER_INT, NUMBER_FLOAT -> !scalar.isMoment();
            default -> true;
        };
    }

    /** Whether the format only puts a number in quotes, which we can read with no digit lost. */
    static boolean quotesNumber(Site site) {
        JsonFormat format = site.annotations().find(JsonFormat.class);
        return format != null
                && format.shape() == JsonFormat.Shape.STRING
                && format.with().length + format.without().length == 0
                && format.radix() == JsonFormat.DEFAULT_RADIX
                && Scalar.of(site.raw()) != null
                && Number.class.isAssignableFrom(site.type().boxed());
    }

    /** Whether the member or the builder says how this date is spelled, which comes before the application's mapper. */
    static boolean isSpelled(Site site, Settings settings) {
        Scalar scalar = Scalar.of(site.raw());
        return scalar != null
                && scalar.isDate()
                && (site.annotations().has(JsonFormat.class) || settings.dateSpellings.containsKey(site.raw()));
    }

    static DateSpelling spelling(Site site, Scalar scalar, ModelReader model) {
        DateSpelling spelling = model.settings
                .dateSpellings
                .getOrDefault(site.raw(), UnaryOperator.identity())
                .apply(model.settings.dates);
        JsonFormat format = site.annotations().find(JsonFormat.class);
        if (format == null || !scalar.isDate()) {
            return spelling;
        }
        try {
            return apply(format, scalar, spelling);
        } catch (IllegalArgumentException | DateTimeException e) {
            model.mistake(site.place(), "@JsonFormat is not valid: " + e.getMessage());
            return spelling;
        }
    }

    /** Jackson spells a {@code Date} by that class, which needs no whole date and has other meanings for a few letters. */
    private static boolean isOnlyForSimpleDateFormat(String pattern) {
        String letters = pattern.replaceAll("'[^']*'", "").replaceAll("(?<!S)SSS(?!S)", "");
        boolean wholeDate = letters.contains("y") && letters.contains("M") && letters.contains("d");
        return !pattern.isEmpty() && (!wholeDate || letters.matches(".*[uFS].*"));
    }

    private static DateSpelling apply(JsonFormat format, Scalar scalar, DateSpelling inherited) {
        DateSpelling spelling = inherited;
        if (!format.timezone().equals(JsonFormat.DEFAULT_TIMEZONE)) {
            spelling = spelling.withZone(ZoneId.of(format.timezone(), ZoneId.SHORT_IDS));
        }
        if (List.of(format.with()).contains(JsonFormat.Feature.WRITE_DATES_WITH_ZONE_ID)) {
            spelling = spelling.withZoneId(true);
        } else if (List.of(format.without()).contains(JsonFormat.Feature.WRITE_DATES_WITH_ZONE_ID)) {
            spelling = spelling.withZoneId(false);
        }
        if (format.shape().isNumeric()) {
            return epoch(format, scalar, spelling);
        }
        if (format.pattern().isEmpty()) {
            return format.shape() == JsonFormat.Shape.STRING ? spelling.iso() : spelling;
        }
        Locale locale = format.locale().equals(JsonFormat.DEFAULT_LOCALE)
                ? Locale.getDefault()
                : Locale.forLanguageTag(format.locale().replace('_', '-'));
        return spelling.withPattern(DateSpelling.strict(format.pattern(), locale));
    }

    private static DateSpelling epoch(JsonFormat format, Scalar scalar, DateSpelling spelling) {
        if (!format.pattern().isEmpty()) {
            ChronoUnit unit = EPOCH_UNITS.get(format.pattern());
            if (unit == null) {
                throw new IllegalArgumentException("the pattern of a number is \"seconds\", \"millis\" or \"micros\"");
            }
            return spelling.withEpoch(unit, false);
        }
        boolean millis = scalar == Scalar.DATE
                || format.shape() == JsonFormat.Shape.NUMBER_INT
                || Arrays.stream(format.without())
                        .anyMatch(feature -> feature.name().endsWith("_AS_NANOSECONDS"));
        return spelling.withEpoch(millis ? ChronoUnit.MILLIS : ChronoUnit.SECONDS, !millis);
    }
}
