package dev.typedcodec.internal.bind.scalar;

import dev.typedcodec.problem.Code;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Output;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Objects;

/** A moment as a count since 1970. Reading takes decimals; writing drops what is finer than the unit, unless asked. */
record EpochAdapter(DateType type, ChronoUnit unit, boolean fraction) implements Adapter<Object> {

    private static final int NANO_DIGITS = 9;

    @Override
    public Object read(Input in) {
        BigDecimal seconds = in.readBigDecimal().multiply(secondsInUnit());
        try {
            BigDecimal whole = seconds.setScale(0, RoundingMode.FLOOR);
            long nanos = seconds.subtract(whole).movePointRight(NANO_DIGITS).longValue();
            ZoneId zone = Objects.requireNonNullElse(type.spelling().zone(), ZoneOffset.UTC);
            return type.fromMoment(
                    Instant.ofEpochSecond(whole.longValueExact(), nanos).atZone(zone));
        } catch (ArithmeticException | DateTimeException e) {
            String expected = "must be a time in " + unit.toString().toLowerCase(Locale.ROOT) + " since 1970";
            throw in.reject(seconds.signum() < 0 ? Code.TOO_SMALL : Code.TOO_LARGE, expected);
        }
    }

    @Override
    public void write(Output out, Object value) {
        Instant instant = DateType.toInstant(value);
        BigDecimal seconds =
                BigDecimal.valueOf(instant.getEpochSecond()).add(BigDecimal.valueOf(instant.getNano(), NANO_DIGITS));
        out.writeNumber(seconds.divide(secondsInUnit(), fraction ? NANO_DIGITS : 0, RoundingMode.FLOOR)
                .toPlainString());
    }

    private BigDecimal secondsInUnit() {
        return BigDecimal.valueOf(unit.getDuration().toNanos(), NANO_DIGITS);
    }
}
