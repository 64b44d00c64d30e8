package dev.typedcodec.internal.format.json;

import static dev.typedcodec.internal.format.Words.EACH;
import static dev.typedcodec.internal.format.Words.FLAGS;

import dev.typedcodec.internal.format.Words;

/** Finds the ends of JSON's smallest parts. Past the end of the bytes lie zeros, which JSON allows nowhere. */
final class Lexemes {

    static final int NULL = 'n' | 'u' << 8 | 'l' << 16 | 'l' << 24;
    static final int TRUE = 't' | 'r' << 8 | 'u' << 16 | 'e' << 24;
    static final long FALSE = 'f' | 'a' << 8 | 'l' << 16 | 's' << 24 | (long) 'e' << 32;
    static final long FIVE_BYTES = (1L << 40) - 1;

    /** The answer for a backslash that starts no escape. */
    static final int NO_ESCAPE = -1;

    private Lexemes() {}

    static int byteAt(byte[] bytes, int at) {
        return at < bytes.length ? bytes[at] : 0;
    }

    static boolean isDigit(int b) {
        return b >= '0' && b <= '9';
    }

    static int endOfSpace(byte[] bytes, int from) {
        return from < bytes.length && bytes[from] > ' ' ? from : endOfIndentation(bytes, from);
    }

    /** The first quote, backslash, control character or byte outside ASCII. */
    static int endOfPlainText(byte[] bytes, int from) {
        for (int at = from; ; at += Long.BYTES) {
            long stops = stopsIn(Words.at(bytes, at));
            if (stops != 0) {
                return at + Words.zerosBefore(stops);
            }
        }
    }

    /** How many bytes of plain text the word starts with. */
    static int plainBytes(long word) {
        return Words.zerosBefore(stopsIn(word));
    }

    /** A borrow may raise a false flag, but only after a true one. */
    private static long stopsIn(long word) {
        return ((word ^ '"' * EACH) - EACH | (word ^ '\\' * EACH) - EACH | word - ' ' * EACH | word) & FLAGS;
    }

    /** The first quote, backslash or control character. What lies outside ASCII is passed unchecked. */
    static int endOfUnescapedText(byte[] bytes, int from) {
        int at = endOfPlainText(bytes, from);
        while (byteAt(bytes, at) < 0) {
            at = endOfPlainText(bytes, at + 1);
        }
        return at;
    }

    /** The first backslash, or the end of the bytes. */
    static int nextBackslash(byte[] bytes, int from) {
        for (int at = from; at < bytes.length; at += Long.BYTES) {
            long differences = Words.at(bytes, at) ^ '\\' * EACH;
            long found = (differences - EACH) & ~differences & FLAGS;
            if (found != 0) {
                return at + Words.zerosBefore(found);
            }
        }
        return bytes.length;
    }

    /** How many digits the word starts with. */
    static int leadingDigits(long word) {
        long values = word ^ '0' * EACH;
        return Words.zerosBefore((values + (0x80 - 10) * EACH | values) & FLAGS);
    }

    static int endOfDigits(byte[] bytes, int from) {
        int at = from;
        int count;
        do {
            count = leadingDigits(Words.at(bytes, at));
            at += count;
        } while (count == Long.BYTES);
        return at;
    }

    /** The character that the backslash here stands for, or {@link #NO_ESCAPE}. */
    static int escapeAt(byte[] bytes, int at) {
        int letter = byteAt(bytes, at + 1);
        return switch (letter) {
            case '"', '\\', '/' -> letter;
            case 'b' -> '\b';
            case 'f' -> '\f';
            case 'n' -> '\n';
            case 'r' -> '\r';
            case 't' -> '\t';
            case 'u' -> fourHexDigits(bytes, at + 2);
            default -> NO_ESCAPE;
        };
    }

    /** The end of an escape that is known to be sound. */
    static int endOfEscape(byte[] bytes, int at) {
        return at + (bytes[at + 1] == 'u' ? 6 : 2);
    }

    private static int fourHexDigits(byte[] bytes, int from) {
        int value = 0;
        for (int at = from; at < from + 4; at++) {
            int digit = Character.digit(byteAt(bytes, at) & 0xFF, 16);
            if (digit < 0) {
                return NO_ESCAPE;
            }
            value = value << 4 | digit;
        }
        return value;
    }

    private static int endOfIndentation(byte[] bytes, int from) {
        int at = from;
        for (int b = byteAt(bytes, at);
                b <= ' ' && (b == ' ' || b == '\n' || b == '\r' || b == '\t');
                b = byteAt(bytes, at)) {
            long others = Words.at(bytes, ++at) ^ ' ' * EACH;
            while (others == 0) {
                at += Long.BYTES;
                others = Words.at(bytes, at) ^ ' ' * EACH;
            }
            at += Words.zerosBefore(others);
        }
        return at;
    }
}
