package dev.typedcodec.internal.format.json;

import java.math.BigInteger;

/** Scales by powers of ten, in integers. */
final class PowersOfTen {

    private static final int FARTHEST = 48;
    private static final long[] EXACT = new long[19];

    // 10^e lies between SIGNIFICANDS[i] and that plus 1, times 2^SHIFTS[i], where i is e + FARTHEST.
    private static final long[] SIGNIFICANDS = new long[2 * FARTHEST + 1];
    private static final int[] SHIFTS = new int[2 * FARTHEST + 1];

    static {
        EXACT[0] = 1;
        for (int e = 1; e < EXACT.length; e++) {
            EXACT[e] = 10 * EXACT[e - 1];
        }
        int spare = 256;
        BigInteger one = BigInteger.ONE.shiftLeft(spare);
        for (int e = -FARTHEST; e <= FARTHEST; e++) {
            BigInteger power = e < 0 ? one.divide(BigInteger.TEN.pow(-e)) : one.multiply(BigInteger.TEN.pow(e));
            int surplus = power.bitLength() - (Long.SIZE - 1);
            SIGNIFICANDS[e + FARTHEST] = power.shiftRight(surplus).longValueExact();
            SHIFTS[e + FARTHEST] = surplus - spare;
        }
    }

    private PowersOfTen() {}

    /** Ten to a power from 0 to 18. */
    static long exact(int exponent) {
        return EXACT[exponent];
    }

    /**
     * The double that is nearest to {@code digits * 10^exponent}, or NaN where one multiplication cannot prove which.
     *
     * <p>Both factors are below 2^63. Cutting the power short loses less than half a unit of the product's upper word,
     * and dropping the lower word less than one, so the truth lies between that word and that word plus 2. Rounding
     * keeps order, so if both round to one double, the truth does too. The last scaling, by a power of two, is exact.
     */
    static double nearestDouble(long digits, int exponent) {
        if (digits <= 0 || exponent < -FARTHEST || exponent > FARTHEST) {
            return digits == 0 ? 0.0 : Double.NaN;
        }
        int lift = Long.numberOfLeadingZeros(digits) - 1;
        long upper = Math.multiplyHigh(digits << lift, SIGNIFICANDS[exponent + FARTHEST]);
        double rounded = (double) upper;
        if (rounded != (double) (upper + 2)) {
            return Double.NaN;
        }
        long shift = Long.SIZE - lift + SHIFTS[exponent + FARTHEST];
        return rounded * Double.longBitsToDouble((Double.MAX_EXPONENT + shift) << 52);
    }
}
