package dev.typedcodec.internal.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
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
import java.util.Arrays;
import java.util.Currency;
import java.util.Date;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The built-in scalar types. */
public enum Scalar {
    STRING(String.class, CharSequence.class),
    CHAR(char.class, Character.class),
    BOOLEAN(boolean.class, Boolean.class),
    BYTE(byte.class, Byte.class),
    SHORT(short.class, Short.class),
    INT(int.class, Integer.class),
    LONG(long.class, Long.class),
    FLOAT(float.class, Float.class),
    DOUBLE(double.class, Double.class),
    BIG_INTEGER(BigInteger.class),
    DECIMAL(BigDecimal.class),
    NUMBER(Number.class),
    BYTES(byte[].class),
    CHARS(char[].class),
    UUID(java.util.UUID.class),
    URI(java.net.URI.class),
    LOCALE(Locale.class),
    CURRENCY(Currency.class),
    PATH(Path.class),
    DURATION(Duration.class),
    PERIOD(Period.class),
    ZONE_ID(ZoneId.class),
    ZONE_OFFSET(ZoneOffset.class),
    YEAR(Year.class),
    YEAR_MONTH(YearMonth.class),
    MONTH_DAY(MonthDay.class),
    LOCAL_DATE(LocalDate.class),
    LOCAL_TIME(LocalTime.class),
    LOCAL_DATE_TIME(LocalDateTime.class),
    OFFSET_TIME(OffsetTime.class),
    OFFSET_DATE_TIME(OffsetDateTime.class),
    ZONED_DATE_TIME(ZonedDateTime.class),
    INSTANT(Instant.class),
    DATE(Date.class);

    private static final Map<Class<?>, Scalar> BY_CLASS = new HashMap<>();

    static {
        for (Scalar scalar : values()) {
            Arrays.stream(scalar.classes).forEach(type -> BY_CLASS.put(type, scalar));
        }
    }

    private final Class<?>[] classes;

    Scalar(Class<?>... classes) {
        this.classes = classes;
    }

    public static @Nullable Scalar of(Class<?> type) {
        return BY_CLASS.get(type);
    }

    /** Whether it can be written by a date pattern. */
    public boolean isDate() {
        return compareTo(YEAR) >= 0;
    }

    /** Whether it names a point on the time line. */
    public boolean isMoment() {
        return compareTo(OFFSET_DATE_TIME) >= 0;
    }

    public boolean isMutable() {
        return this == BYTES || this == CHARS || this == DATE;
    }
}
