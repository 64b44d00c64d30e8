package dev.typedcodec.internal.bind.scalar;

import dev.typedcodec.internal.bind.shortcut.ShortcutInput;
import dev.typedcodec.internal.bind.shortcut.ShortcutOutput;
import dev.typedcodec.problem.Code;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Output;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.UUID;

/** A UUID, in its full form only: the JDK's parser would also take {@code 1-1-1-1-1}. */
record UuidAdapter() implements Adapter<UUID> {

    private static final String EXPECTED = "a UUID, such as 123e4567-e89b-12d3-a456-426614174000";
    private static final int LENGTH = 36;
    private static final byte[] DIGITS = "0123456789abcdef".getBytes(StandardCharsets.US_ASCII);
    private static final byte[] VALUES = new byte[256];

    static {
        for (int c = 0; c < VALUES.length; c++) {
            VALUES[c] = (byte) Character.digit(c, 16);
        }
    }

    @Override
    public UUID read(Input in) {
        Kind kind = in.peek();
        if (kind == Kind.BYTES) {
            return fromBytes(in);
        }
        CharSequence text = kind == Kind.STRING ? ShortcutInput.readChars(in) : ParsedAdapter.token(in, EXPECTED);
        if (text.length() == LENGTH
                && text.charAt(8) == '-'
                && text.charAt(13) == '-'
                && text.charAt(18) == '-'
                && text.charAt(23) == '-') {
            long a = four(text, 0);
            long b = four(text, 4);
            long c = four(text, 9);
            long d = four(text, 14);
            long e = four(text, 19);
            long f = four(text, 24);
            long g = four(text, 28);
            long h = four(text, 32);
            if ((a | b | c | d | e | f | g | h) >= 0) {
                return new UUID(a << 48 | b << 32 | c << 16 | d, e << 48 | f << 32 | g << 16 | h);
            }
        }
        throw in.reject(Code.FORMAT, "must be " + EXPECTED);
    }

    @Override
    public void write(Output out, UUID value) {
        long high = value.getMostSignificantBits();
        long low = value.getLeastSignificantBits();
        byte[] text = new byte[LENGTH];
        put(text, 0, high >>> 48);
        put(text, 4, high >>> 32);
        text[8] = '-';
        put(text, 9, high >>> 16);
        text[13] = '-';
        put(text, 14, high);
        text[18] = '-';
        put(text, 19, low >>> 48);
        text[23] = '-';
        put(text, 24, low >>> 32);
        put(text, 28, low >>> 16);
        put(text, 32, low);
        ShortcutOutput.writeAscii(out, text, LENGTH);
    }

    /** That is how Jackson and most others write one in CBOR. */
    private static UUID fromBytes(Input in) {
        ByteBuffer bytes = ByteBuffer.wrap(in.readBytes());
        if (bytes.remaining() != 2 * Long.BYTES) {
            throw in.reject(Code.FORMAT, "must be the 16 bytes of a UUID");
        }
        return new UUID(bytes.getLong(), bytes.getLong());
    }

    /** The value of four hexadecimal digits, or a negative number. */
    private static int four(CharSequence text, int at) {
        char a = text.charAt(at);
        char b = text.charAt(at + 1);
        char c = text.charAt(at + 2);
        char d = text.charAt(at + 3);
        return (a | b | c | d) > 0xff ? -1 : VALUES[a] << 12 | VALUES[b] << 8 | VALUES[c] << 4 | VALUES[d];
    }

    private static void put(byte[] text, int at, long bits) {
        text[at] = DIGITS[(int) (bits >>> 12) & 15];
        text[at + 1] = DIGITS[(int) (bits >>> 8) & 15];
        text[at + 2] = DIGITS[(int) (bits >>> 4) & 15];
        text[at + 3] = DIGITS[(int) bits & 15];
    }
}
