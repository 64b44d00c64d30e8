package dev.typedcodec.internal.format.query;

import dev.typedcodec.internal.format.Encodings;
import dev.typedcodec.problem.Code;
import dev.typedcodec.spi.Rejection;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/**
 * Undoes {@code application/x-www-form-urlencoded}. Unlike the JDK's decoder, it never replaces bytes that it cannot
 * read.
 */
final class PercentDecoder {

    private static final char FIRST_NON_ASCII = 0x80;

    private PercentDecoder() {}

    /** The text that a part of the input stands for. */
    static String decode(String input, int start, int end) {
        for (int i = start; i < end; i++) {
            char c = input.charAt(i);
            if (c == '%' || c == '+') {
                return unescape(input, start, end);
            }
        }
        return input.substring(start, end);
    }

    private static String unescape(String input, int start, int end) {
        StringBuilder text = new StringBuilder();
        byte[] run = new byte[end - start];
        int length = 0;
        int i = start;
        while (i < end) {
            char c = input.charAt(i++);
            if (c == '%') {
                if (i + 2 > end
                        || !HexFormat.isHexDigit(input.charAt(i))
                        || !HexFormat.isHexDigit(input.charAt(i + 1))) {
                    throw Rejection.of(
                            Code.SYNTAX, "must have two hexadecimal digits after each %; write % as %25", null);
                }
                run[length++] = (byte) HexFormat.fromHexDigits(input, i, i + 2);
                i += 2;
            } else if (c < FIRST_NON_ASCII) {
                run[length++] = (byte) (c == '+' ? ' ' : c);
            } else {
                text.append(text(run, length)).append(c);
                length = 0;
            }
        }
        return text.isEmpty()
                ? text(run, length)
                : text.append(text(run, length)).toString();
    }

    private static String text(byte[] run, int length) {
        String text = new String(run, 0, length, StandardCharsets.UTF_8);
        if (text.indexOf('\uFFFD') < 0) {
            return text;
        }
        try {
            return Encodings.characters(ByteBuffer.wrap(run, 0, length), StandardCharsets.UTF_8)
                    .toString();
        } catch (CharacterCodingException e) {
            throw Rejection.of(Code.SYNTAX, "must be percent-encoded UTF-8", null);
        }
    }
}
