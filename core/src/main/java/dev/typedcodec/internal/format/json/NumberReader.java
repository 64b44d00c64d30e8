package dev.typedcodec.internal.format.json;

import static dev.typedcodec.internal.format.json.Lexemes.byteAt;

import dev.typedcodec.internal.format.Words;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.io.NumberInput;

/**
 * Parses the plain numbers of one document in place. It refuses nothing: for whatever is malformed, too long or merely
 * unusual, each method has an answer that says "not here".
 */
final class NumberReader {

    /** The answer of {@link #whole} for anything but a plain integer. */
    static final long NOT_PLAIN = Long.MIN_VALUE;

    /** So many digits fit 64 bits without a sign, so an overflow shows as a negative value. */
    private static final int MOST_DIGITS = 19;

    private static final int MOST_EXPONENT_DIGITS = 3;

    private final byte[] bytes;
    private final int maxLength;

    /** The offset after what was last parsed. */
    int end;

    // What scan found: the number is digits * 10^exponent, unless the digits are negative for an overflow.
    private long digits;
    private int exponent;

    NumberReader(byte[] bytes, int maxLength) {
        this.bytes = bytes;
        this.maxLength = maxLength;
    }

    long whole(int start) {
        long word = Words.at(bytes, start);
        int count = Lexemes.leadingDigits(word);
        int after = (int) (word >>> Byte.SIZE * count) & 0xFF;
        boolean inOneWord = count > 0 && count < Long.BYTES && count <= maxLength;
        if (!inOneWord || after == '.' || (after | ' ') == 'e' || (count > 1 && (byte) word == '0')) {
            return anyWhole(start);
        }
        end = start + count;
        return valueOf(word << (Long.SIZE - Byte.SIZE * count));
    }

    private long anyWhole(int start) {
        int from = byteAt(bytes, start) == '-' ? start + 1 : start;
        long value = append(0, from);
        int next = byteAt(bytes, end);
        if (!isWholePart(from) || end - from > MOST_DIGITS || value < 0 || end - start > maxLength) {
            return NOT_PLAIN;
        }
        if (next == '.' || (next | ' ') == 'e') {
            return NOT_PLAIN;
        }
        return from == start ? value : -value;
    }

    /** The nearest double, or one that is not finite. */
    double nearestDouble(int start) {
        if (!scan(start)) {
            return Double.NaN;
        }
        double magnitude = PowersOfTen.nearestDouble(digits, exponent);
        if (Double.isNaN(magnitude)) {
            return NumberInput.parseDouble(StringReader.ascii(bytes, start, end), true);
        }
        return bytes[start] == '-' ? -magnitude : magnitude;
    }

    /** The nearest float, or one that is not finite. */
    float nearestFloat(int start) {
        double value = nearestDouble(start);
        // Rounding twice is safe where the doubles on both sides of the number round alike.
        return (float) Math.nextDown(value) == (float) Math.nextUp(value) ? (float) value : Float.NaN;
    }

    @Nullable
    BigDecimal decimal(int start) {
        if (!scan(start) || digits < 0 || exponent > 0 || -exponent > maxLength) {
            return null;
        }
        return BigDecimal.valueOf(bytes[start] == '-' ? -digits : digits, -exponent);
    }

    private boolean scan(int start) {
        int from = byteAt(bytes, start) == '-' ? start + 1 : start;
        long value = append(0, from);
        if (!isWholePart(from)) {
            return false;
        }
        int count = bytes[from] == '0' ? 0 : end - from;
        exponent = 0;
        if (byteAt(bytes, end) == '.') {
            int fraction = end + 1;
            value = append(value, fraction);
            if (end == fraction) {
                return false;
            }
            exponent = fraction - end;
            count -= exponent;
        }
        digits = count <= MOST_DIGITS ? value : -1;
        return ((byteAt(bytes, end) | ' ') != 'e' || scanExponent()) && end - start <= maxLength;
    }

    private boolean scanExponent() {
        int sign = byteAt(bytes, end + 1);
        int from = sign == '+' || sign == '-' ? end + 2 : end + 1;
        int value = (int) append(0, from);
        exponent += sign == '-' ? -value : value;
        return end > from && end - from <= MOST_EXPONENT_DIGITS;
    }

    private boolean isWholePart(int from) {
        return end == from + 1 || (end > from && bytes[from] != '0');
    }

    /** The value with the digits that start here put behind it, eight at a time. */
    private long append(long before, int from) {
        long value = before;
        int at = from;
        int count;
        do {
            long word = Words.at(bytes, at);
            count = Lexemes.leadingDigits(word);
            if (count > 0) {
                value = value * PowersOfTen.exact(count) + valueOf(word << (Long.SIZE - Byte.SIZE * count));
                at += count;
            }
        } while (count == Long.BYTES);
        end = at;
        return value;
    }

    /** Joins neighbours three times over: digits to pairs, pairs to fours, and fours to the whole. */
    private static long valueOf(long eightDigits) {
        long ones = eightDigits & 0x0F * Words.EACH;
        long pairs = (ones * 10 + (ones >>> 8)) & 0x00FF00FF00FF00FFL;
        long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000FFFF0000FFFFL;
        return (fours * 10_000 + (fours >>> 32)) & 0xFFFFFFFFL;
    }
}
