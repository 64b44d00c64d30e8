package dev.typedcodec.internal.model.check;

import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Problem;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;

/**
 * A lower or an upper bound on a number. NaN passes neither.
 *
 * @param decimal whether it is a {@code @DecimalMin} or {@code @DecimalMax}, which unlike the others take -0.0 for 0
 * @param nearestLong the {@code long} nearest to the limit that is within it, or the furthest if none is
 */
public record BoundCheck(
        BigDecimal limit,
        boolean lower,
        boolean inclusive,
        boolean decimal,
        Wording wording,
        long nearestLong,
        double nearestDouble)
        implements Check {

    public static BoundCheck of(BigDecimal limit, boolean lower, boolean inclusive, boolean decimal, Wording wording) {
        BigDecimal whole = limit.setScale(0, lower ? RoundingMode.CEILING : RoundingMode.FLOOR);
        if (!inclusive && whole.compareTo(limit) == 0) {
            whole = whole.add(BigDecimal.valueOf(lower ? 1 : -1));
        }
        long nearest = whole.max(BigDecimal.valueOf(Long.MIN_VALUE))
                .min(BigDecimal.valueOf(Long.MAX_VALUE))
                .longValue();
        return new BoundCheck(limit, lower, inclusive, decimal, wording, nearest, limit.doubleValue());
    }

    @Override
    public boolean passes(long value) {
        return lower
                ? value >= nearestLong && value != Long.MAX_VALUE
                : value <= nearestLong && value != Long.MIN_VALUE;
    }

    @Override
    public boolean passes(double value) {
        return lower ? value > nearestDouble : value < nearestDouble;
    }

    @Override
    public boolean passes(Object value) {
        return value instanceof BigDecimal exact && allows(exact.compareTo(limit));
    }

    @Override
    public List<Problem> test(Object value) {
        return accepts((Number) value) ? List.of() : wording.problem(lower ? Code.TOO_SMALL : Code.TOO_LARGE, value);
    }

    private boolean accepts(Number value) {
        if (value instanceof BigDecimal exact) {
            return allows(exact.compareTo(limit));
        }
        if (value instanceof BigInteger whole) {
            return allows(new BigDecimal(whole).compareTo(limit));
        }
        if (!(value instanceof Double || value instanceof Float)) {
            return passes(value.longValue())
                    || allows(BigDecimal.valueOf(value.longValue()).compareTo(limit));
        }
        double floating = value.doubleValue();
        if (Double.isNaN(floating)) {
            return false;
        }
        if (Double.isInfinite(floating)) {
            return (floating > 0) == lower;
        }
        if (decimal) {
            return passes(floating) || allows(BigDecimal.valueOf(floating).compareTo(limit));
        }
        return allows(Double.compare(floating, value instanceof Float ? limit.floatValue() : nearestDouble));
    }

    private boolean allows(int comparison) {
        return comparison == 0 ? inclusive : (comparison > 0) == lower;
    }
}
