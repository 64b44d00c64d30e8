package dev.typedcodec.internal.format;

/** The rules of UTF-8 (RFC 3629): no overlong form, no surrogate, and nothing past U+10FFFF. */
public final class Utf8 {

    /** The answer for bytes that spell no character. */
    public static final int MALFORMED = -1;

    private Utf8() {}

    /** The character of two to four bytes that starts here, or {@link #MALFORMED}. */
    public static int wideCharacterAt(byte[] bytes, int at) {
        int word = (int) Words.at(bytes, at);
        if ((word & 0xC0E0) == 0x80C0) {
            int point = (word & 0x1F) << 6 | (word >> 8 & 0x3F);
            return point >= 0x80 ? point : MALFORMED;
        }
        if ((word & 0xC0C0F0) == 0x8080E0) {
            int point = (word & 0x0F) << 12 | (word >> 2 & 0xFC0) | (word >> 16 & 0x3F);
            return point >= 0x800 && !Character.isSurrogate((char) point) ? point : MALFORMED;
        }
        if ((word & 0xC0C0C0F8) == 0x808080F0) {
            int point = (word & 0x07) << 18 | (word << 4 & 0x3F000) | (word >> 10 & 0xFC0) | (word >> 24 & 0x3F);
            return Character.isSupplementaryCodePoint(point) ? point : MALFORMED;
        }
        return MALFORMED;
    }

    /** How many bytes a character outside ASCII takes. */
    public static int width(int point) {
        if (point < 0x800) {
            return 2;
        }
        return point < 0x10000 ? 3 : 4;
    }

    /** Where the text first has a surrogate without its partner, which UTF-8 cannot hold; or -1. */
    public static int indexOfLoneSurrogate(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i)) && !isPaired(text, i)) {
                return i;
            }
        }
        return -1;
    }

    private static boolean isPaired(String text, int i) {
        return Character.isHighSurrogate(text.charAt(i))
                ? i + 1 < text.length() && Character.isLowSurrogate(text.charAt(i + 1))
                : i > 0 && Character.isHighSurrogate(text.charAt(i - 1));
    }
}
