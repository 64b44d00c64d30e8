package dev.typedcodec.internal.format.json;

/** Spells text as the inside of a JSON string in UTF-8, exactly as Jackson does. */
final class StringEncoder {

    /** A character that is written as a {@code u} escape. */
    static final int MOST_BYTES_IN_A_CHAR = 6;

    /** For each character of ASCII, the letter of its escape, or 0 if it stands for itself. */
    private static final byte[] ESCAPES = new byte[0x80];

    private static final String HEX = "0123456789ABCDEF";

    static {
        for (int c = 0; c < ' '; c++) {
            ESCAPES[c] = 'u';
        }
        ESCAPES['\b'] = 'b';
        ESCAPES['\t'] = 't';
        ESCAPES['\n'] = 'n';
        ESCAPES['\f'] = 'f';
        ESCAPES['\r'] = 'r';
        ESCAPES['"'] = '"';
        ESCAPES['\\'] = '\\';
    }

    private StringEncoder() {}

    /** Writes a part of the text into a buffer that has room for the worst case, and gives the offset after it. */
    static int encode(String text, int from, int to, byte[] buffer, int at) {
        if (to - from >= Long.BYTES && isLatin1(text, from, to)) {
            return copy(text, from, to, buffer, at);
        }
        int shift = at - from;
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            if (c >= 0x80 || ESCAPES[c] != 0) {
                return encodeMixed(text, i, to, buffer, i + shift);
            }
            buffer[i + shift] = (byte) c;
        }
        return to + shift;
    }

    /** The JIT knows the answer for a string that is stored as Latin-1, and drops the loop. */
    private static boolean isLatin1(String text, int from, int to) {
        for (int i = from; i < to; i++) {
            if (text.charAt(i) > 0xFF) {
                return false;
            }
        }
        return true;
    }

    /** Copies Latin-1 as it is, which the deprecated method is right for, and redoes what follows anything special. */
    @SuppressWarnings("deprecation")
    private static int copy(String text, int from, int to, byte[] buffer, int at) {
        int end = at + to - from;
        text.getBytes(from, to, buffer, at);
        buffer[end] = '"';
        int stop = Lexemes.endOfPlainText(buffer, at);
        return stop == end ? end : encodeMixed(text, from + stop - at, to, buffer, stop);
    }

    private static int encodeMixed(String text, int from, int to, byte[] buffer, int start) {
        int at = start;
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            if (c < 0x80) {
                if (ESCAPES[c] == 0) {
                    buffer[at++] = (byte) c;
                } else {
                    at = escape(c, ESCAPES[c], buffer, at);
                }
            } else if (c < 0x800) {
                buffer[at++] = (byte) (0xC0 | c >> 6);
                buffer[at++] = continuation(c);
            } else if (!Character.isSurrogate(c)) {
                buffer[at++] = (byte) (0xE0 | c >> 12);
                buffer[at++] = continuation(c >> 6);
                buffer[at++] = continuation(c);
            } else {
                at = surrogate(text, i, buffer, at);
            }
        }
        return at;
    }

    /** Each half of a pair writes two of its four bytes, so a text may be split anywhere. */
    private static int surrogate(String text, int i, byte[] buffer, int at) {
        char c = text.charAt(i);
        boolean high = Character.isHighSurrogate(c);
        int point = high ? text.codePointAt(i) : text.codePointBefore(i + 1);
        if (point == c) {
            // UTF-8 cannot hold half of a pair, but an escape can, and reads back as the same text.
            return escape(c, (byte) 'u', buffer, at);
        }
        buffer[at] = high ? (byte) (0xF0 | point >> 18) : continuation(point >> 6);
        buffer[at + 1] = continuation(high ? point >> 12 : point);
        return at + 2;
    }

    private static int escape(char c, byte letter, byte[] buffer, int start) {
        int at = start;
        buffer[at++] = '\\';
        buffer[at++] = letter;
        if (letter == 'u') {
            for (int shift = 12; shift >= 0; shift -= 4) {
                buffer[at++] = (byte) HEX.charAt(c >> shift & 0xF);
            }
        }
        return at;
    }

    private static byte continuation(int bits) {
        return (byte) (0x80 | (bits & 0x3F));
    }
}
