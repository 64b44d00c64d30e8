package dev.typedcodec.internal.format.json;

import dev.typedcodec.internal.format.Words;
import java.util.Arrays;
import java.util.stream.LongStream;

/** Spells numbers as the JDK does, straight into a buffer. Each method gives the offset after what it wrote. */
final class NumberEncoder {

    /** The longest number, and a word more, since digits are stored eight at a time. */
    static final int ROOM = 40;

    private static final int FOUR_DIGITS = 10_000;
    private static final int EIGHT_DIGITS = 100_000_000;
    private static final long ZEROS = '0' * Words.EACH;
    private static final long LAST_BYTE = 1L << 56;
    private static final long[] POWERS_OF_FIVE =
            LongStream.iterate(1, power -> 5 * power).limit(20).toArray();

    /** The four digits of each number below 10,000, one to a byte. */
    private static final int[] SPREADS = new int[FOUR_DIGITS];

    static {
        Arrays.setAll(SPREADS, n -> n / 1000 | n / 100 % 10 << 8 | n / 10 % 10 << 16 | n % 10 << 24);
    }

    private NumberEncoder() {}

    /** Writes any number but {@link Long#MIN_VALUE}. */
    static int whole(long value, byte[] buffer, int at) {
        if (value < 0) {
            buffer[at] = '-';
            return whole(-value, buffer, at + 1);
        }
        return value < EIGHT_DIGITS ? small(value, buffer, at) : large(value, buffer, at);
    }

    /** Whether {@link #plain} can write the value. Just these are what the JDK spells without an exponent. */
    static boolean isPlain(double value) {
        double magnitude = Math.abs(value);
        return magnitude >= 1e-3 && magnitude < 1e7;
    }

    static int plain(double value, byte[] buffer, int at) {
        long significand = (Double.doubleToRawLongBits(value) & (1L << 52) - 1) | 1L << 52;
        return shortest(value, significand, 52 - Math.getExponent(value), buffer, at);
    }

    /** As for a double, but short of where floats are so far apart that they have no decimals to choose from. */
    static boolean isPlain(float value) {
        float magnitude = Math.abs(value);
        return magnitude >= 1e-3f && magnitude < 1e6f;
    }

    static int plain(float value, byte[] buffer, int at) {
        long significand = (Float.floatToRawIntBits(value) & (1 << 23) - 1) | 1 << 23;
        return shortest(value, significand, 23 - Math.getExponent(value), buffer, at);
    }

    /**
     * Writes the shortest decimal that reads back as the value, which is {@code significand / 2^bits}, and the nearest
     * of those. In this range all of the arithmetic is exact.
     *
     * <p>The value is scaled by the power of ten that brings the gap between neighbouring values to at least 1 and below
     * 10. What lies within half a gap reads back as the value. The nearest integer always does, and at most one multiple
     * of ten can, which is then the shorter. The gap below a power of two is narrower, but here each of those is itself
     * such a multiple.
     */
    private static int shortest(double value, long significand, int bits, byte[] buffer, int at) {
        int decimals = (bits * 1233 >> 12) + 1; // 1233 / 2^12 is log10(2)
        int shift = bits - decimals;
        long gap = POWERS_OF_FIVE[decimals];
        long lower = significand * gap;
        long scaled = Math.multiplyHigh(significand, gap) << (Long.SIZE - shift) | lower >>> shift;
        long rest = lower & (1L << shift) - 1;
        long lastDigit = scaled % 10;
        long aboveTen = (lastDigit << shift) + rest;
        if (2 * aboveTen < gap) {
            scaled -= lastDigit;
        } else if (2 * ((10L << shift) - aboveTen) < gap) {
            scaled += 10 - lastDigit;
        } else if (2 * rest + (scaled & 1) > 1L << shift) {
            scaled++;
        }
        long whole = (long) Math.abs(value);
        buffer[at] = '-';
        int point = small(whole, buffer, value < 0 ? at + 1 : at);
        buffer[point] = '.';
        return fraction(scaled - (whole * gap << decimals), decimals, buffer, point + 1);
    }

    /** Writes so many decimals, less the zeros at their end, but at least one. */
    private static int fraction(long digits, int decimals, byte[] buffer, int start) {
        int at = start;
        long sixteen;
        if (decimals > 16) {
            long leading = digits / EIGHT_DIGITS / EIGHT_DIGITS;
            sixteen = digits - leading * EIGHT_DIGITS * EIGHT_DIGITS;
            Words.put(buffer, at, (spread(leading) | ZEROS) >>> Byte.SIZE * (24 - decimals));
            at += decimals - 16;
        } else {
            sixteen = digits * PowersOfTen.exact(16 - decimals);
        }
        long upper = sixteen / EIGHT_DIGITS;
        long first = spread(upper);
        long second = spread(sixteen - upper * EIGHT_DIGITS);
        Words.put(buffer, at, first | ZEROS);
        Words.put(buffer, at + Long.BYTES, second | ZEROS);
        int end = second != 0 ? at + 16 - Words.zerosAfter(second) : at + 8 - Words.zerosAfter(first);
        while (end > start && buffer[end - 1] == '0') {
            end--;
        }
        return Math.max(end, start + 1);
    }

    private static int small(long value, byte[] buffer, int at) {
        long digits = value < FOUR_DIGITS ? (long) SPREADS[(int) value] << Integer.SIZE : spread(value);
        int zeros = Words.zerosBefore(digits | LAST_BYTE);
        Words.put(buffer, at, (digits | ZEROS) >>> Byte.SIZE * zeros);
        return at + Long.BYTES - zeros;
    }

    private static int large(long value, byte[] buffer, int start) {
        long upper = value / EIGHT_DIGITS;
        int at = upper < EIGHT_DIGITS ? small(upper, buffer, start) : large(upper, buffer, start);
        Words.put(buffer, at, spread(value - upper * EIGHT_DIGITS) | ZEROS);
        return at + Long.BYTES;
    }

    /** Eight digits, one to a byte. */
    private static long spread(long value) {
        int upper = (int) (value * 109_951_163 >>> 40); // value / 10,000
        return SPREADS[upper] | (long) SPREADS[(int) value - upper * FOUR_DIGITS] << Integer.SIZE;
    }
}
