package dev.typedcodec.internal.format;

import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Rejection;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds a document's charset, and turns bytes to text and back without ever putting in a replacement character. */
public final class Encodings {

    private static final String MARK = "\uFEFF";

    private Encodings() {}

    static Charset detect(byte[] bytes, @Nullable Charset declared, @Nullable Charset stated) {
        // The usual start, two characters of ASCII, rules out every mark and every wide encoding.
        Charset evident = bytes.length < 2 || (bytes[0] > 0 && bytes[1] > 0) ? null : evident(bytes, declared);
        if (evident != null) {
            return evident;
        }
        // Servers fill in UTF-8 where nothing was declared, so the document's own word counts if that cannot be true.
        if (declared != null && (stated == null || !declared.equals(StandardCharsets.UTF_8) || isUtf8(bytes))) {
            return declared;
        }
        return stated != null ? stated : StandardCharsets.UTF_8;
    }

    static String decode(byte[] bytes, Charset charset, String name) {
        ByteBuffer input = ByteBuffer.wrap(bytes);
        try {
            return withoutMark(characters(input, charset).toString());
        } catch (CharacterCodingException e) {
            String before = withoutMark(new String(bytes, 0, input.position(), charset));
            throw unreadable(before, "the bytes are not " + charset.name(), name);
        }
    }

    /**
     * The characters that the bytes spell. The JDK's own method for this sizes its buffer by a {@code float}, which above
     * 16 MB can fall one short, and then takes a second buffer of twice the size.
     */
    public static CharBuffer characters(ByteBuffer bytes, Charset charset) throws CharacterCodingException {
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer text = CharBuffer.allocate((int) Math.ceil(bytes.remaining() * (double) decoder.maxCharsPerByte()));
        CoderResult result = decoder.decode(bytes, text, true);
        result = result.isUnderflow() ? decoder.flush(text) : result;
        if (!result.isUnderflow()) {
            result.throwException();
        }
        return text.flip();
    }

    static byte[] encode(String text, String name) {
        int lone = Utf8.indexOfLoneSurrogate(text);
        if (lone >= 0) {
            throw unreadable(text.substring(0, lone), "half of a surrogate pair is no character", name);
        }
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static String withoutMark(String text) {
        return text.startsWith(MARK) ? text.substring(1) : text;
    }

    static byte[] withoutMark(byte[] utf8) {
        return hasUtf8Mark(utf8) ? Arrays.copyOfRange(utf8, 3, utf8.length) : utf8;
    }

    private static @Nullable Charset evident(byte[] bytes, @Nullable Charset declared) {
        if (hasUtf8Mark(bytes)) {
            return StandardCharsets.UTF_8;
        }
        int first = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        int second = bytes.length < 4 ? -1 : (bytes[2] & 0xFF) << 8 | (bytes[3] & 0xFF);
        boolean littleEndian = first == 0xFFFE;
        if (!littleEndian && first != 0xFEFF && !(first == 0 && second == 0xFEFF)) {
            // No text format allows U+0000, so a zero byte can only be half of a wider character.
            littleEndian = bytes[0] != 0;
            if (bytes.length % 2 != 0 || (littleEndian && bytes[1] != 0) || !leavesWidthOpen(declared)) {
                return null;
            }
        }
        if (littleEndian) {
            return second == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        return first == 0 ? Charset.forName("UTF-32BE") : StandardCharsets.UTF_16BE;
    }

    /** Servers fill in UTF-8 where nothing was declared, and the other two names do not give the order of bytes. */
    private static boolean leavesWidthOpen(@Nullable Charset declared) {
        return declared == null
                || declared.equals(StandardCharsets.UTF_8)
                || declared.equals(StandardCharsets.UTF_16)
                || declared.name().equals("UTF-32");
    }

    private static boolean isUtf8(byte[] bytes) {
        try {
            characters(ByteBuffer.wrap(bytes), StandardCharsets.UTF_8);
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    private static boolean hasUtf8Mark(byte[] bytes) {
        return bytes.length >= 3 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB && bytes[2] == (byte) 0xBF;
    }

    private static Rejection unreadable(String before, String cause, String name) {
        byte[] utf8 = before.getBytes(StandardCharsets.UTF_8);
        Origin origin = new Positions(name, utf8).at(utf8.length);
        String place = "line " + origin.line() + ", column " + origin.column();
        return Rejection.fatal(Code.SYNTAX, "unreadable text at " + place + ": " + cause, origin);
    }
}
