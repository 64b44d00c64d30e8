package dev.typedcodec.internal.format.json;

import dev.typedcodec.internal.format.Utf8;
import dev.typedcodec.internal.format.Words;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decodes the strings of one document. Each method takes the offset of an opening quote. */
final class StringReader {

    private static final char[] NO_CHARS = {};
    private static final int HEADROOM = 64;

    private final JsonDocument document;
    private final byte[] bytes;
    private char[] chars = NO_CHARS;
    private @Nullable AsciiView view;

    /** The offset after the string that was last read. */
    int end;

    StringReader(JsonDocument document) {
        this.document = document;
        this.bytes = document.bytes;
    }

    /** The constructor is deprecated because it is right only for Latin-1. For that, it is a bare copy. */
    @SuppressWarnings("deprecation")
    static String ascii(byte[] bytes, int from, int to) {
        return new String(bytes, 0, from, to - from);
    }

    String read(int quote) {
        int stop = Lexemes.endOfPlainText(bytes, quote + 1);
        if (Lexemes.byteAt(bytes, stop) != '"') {
            return decode(quote + 1);
        }
        end = stop + 1;
        return ascii(bytes, quote + 1, stop);
    }

    /** The string, valid until the next call. */
    CharSequence view(int quote) {
        int stop = Lexemes.endOfPlainText(bytes, quote + 1);
        if (Lexemes.byteAt(bytes, stop) != '"') {
            return decode(quote + 1);
        }
        end = stop + 1;
        if (view == null) {
            view = new AsciiView(bytes);
        }
        view.from = quote + 1;
        view.length = stop - quote - 1;
        return view;
    }

    private String decode(int from) {
        byte[] in = bytes;
        char[] out = chars;
        int count = 0;
        int at = from;
        while (at < in.length) {
            if (count >= out.length - Long.BYTES) {
                out = Arrays.copyOf(out, count + Math.min(count + HEADROOM, in.length - at + 2 * Long.BYTES));
                chars = out;
            }
            int b = in[at];
            if (b == ' ') {
                // Between the words of another script, this is all the ASCII there is.
                out[count++] = ' ';
                at++;
            } else if (b > ' ' && b != '"' && b != '\\') {
                // A run of ASCII is copied a word at a time; what is copied past its end is overwritten.
                int run = Lexemes.plainBytes(Words.at(in, at));
                widen(Words.at(in, at), out, count);
                count += run;
                at += run;
            } else if (b < 0) {
                int point = Utf8.wideCharacterAt(in, at);
                if (point == Utf8.MALFORMED) {
                    break;
                }
                if (point < 0x800) {
                    out[count++] = (char) point;
                    at += 2;
                } else if (point < Character.MIN_SUPPLEMENTARY_CODE_POINT) {
                    out[count++] = (char) point;
                    at += 3;
                } else {
                    count += Character.toChars(point, out, count);
                    at += 4;
                }
            } else if (b == '"') {
                end = at + 1;
                return new String(out, 0, count);
            } else {
                int escaped = b == '\\' ? Lexemes.escapeAt(in, at) : Lexemes.NO_ESCAPE;
                if (escaped == Lexemes.NO_ESCAPE) {
                    break;
                }
                out[count++] = (char) escaped;
                at = Lexemes.endOfEscape(in, at);
            }
        }
        throw document.fault();
    }

    private static void widen(long word, char[] out, int at) {
        for (int i = 0; i < Long.BYTES; i++) {
            out[at + i] = (char) (word >>> Byte.SIZE * i & 0xFF);
        }
    }

    private static final class AsciiView implements CharSequence {

        private final byte[] bytes;
        private int from;
        private int length;

        AsciiView(byte[] bytes) {
            this.bytes = bytes;
        }

        @Override
        public int length() {
            return length;
        }

        @Override
        public char charAt(int index) {
            return (char) (bytes[from + Objects.checkIndex(index, length)] & 0xFF);
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            Objects.checkFromToIndex(start, end, length);
            return ascii(bytes, from + start, from + end);
        }

        @Override
        public String toString() {
            return ascii(bytes, from, from + length);
        }
    }
}
