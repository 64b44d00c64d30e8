package dev.typedcodec.internal.format.json;

import dev.typedcodec.internal.bind.tree.OverLimit;
import dev.typedcodec.internal.format.Words;
import dev.typedcodec.option.Limits;
import dev.typedcodec.spi.Key;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes compact JSON in UTF-8. Every value is followed by a comma, which a closing bracket overwrites, so no write has
 * to ask whether it is the first.
 */
final class JsonOutput extends OutputBuffer {

    /** A longer string is written in parts, so that room for its worst case stays small. */
    private static final int MOST_CHARS_AT_ONCE = 1024;

    private static final long NULL = Lexemes.NULL | (long) ',' << 32;
    private static final long TRUE = Lexemes.TRUE | (long) ',' << 32;
    private static final long FALSE = Lexemes.FALSE | (long) ',' << 40;

    private final Limits limits;
    private int levelsLeft;

    JsonOutput(Limits limits, @Nullable OutputStream stream) {
        super(stream);
        this.limits = limits;
        this.levelsLeft = limits.maxDepth();
    }

    @Override
    public void beginObject() {
        enter('{');
    }

    @Override
    public void key(String name) {
        quoted(name, ':');
    }

    @Override
    public void key(Key key) {
        KeyBytes ready = KeyBytes.of(key);
        ready.write(reserve(ready.length + 2 * Long.BYTES), position);
        position += ready.length;
    }

    @Override
    public void endObject() {
        leave('}');
    }

    @Override
    public void beginList() {
        enter('[');
    }

    @Override
    public void endList() {
        leave(']');
    }

    @Override
    public void writeNull() {
        word(NULL, 5);
    }

    @Override
    public void writeBoolean(boolean value) {
        word(value ? TRUE : FALSE, value ? 5 : 6);
    }

    @Override
    public void writeString(String value) {
        quoted(value, ',');
    }

    @Override
    protected void writeAscii(byte[] characters, int length) {
        byte[] out = reserve(length + 3);
        int at = position;
        out[at] = '"';
        System.arraycopy(characters, 0, out, at + 1, length);
        out[at + length + 1] = '"';
        endValue(out, at + length + 2);
    }

    /** The method is deprecated because it is right only for Latin-1. For that, it is a bare copy. */
    @Override
    @SuppressWarnings("deprecation")
    public void writeNumber(String literal) {
        byte[] out = reserve(literal.length() + 1);
        literal.getBytes(0, literal.length(), out, position);
        endValue(out, position + literal.length());
    }

    @Override
    public void writeLong(long value) {
        if (value == Long.MIN_VALUE) {
            super.writeLong(value);
            return;
        }
        byte[] out = reserve(NumberEncoder.ROOM);
        endValue(out, NumberEncoder.whole(value, out, position));
    }

    @Override
    public void writeDouble(double value) {
        if (!NumberEncoder.isPlain(value)) {
            super.writeDouble(value);
            return;
        }
        byte[] out = reserve(NumberEncoder.ROOM);
        endValue(out, NumberEncoder.plain(value, out, position));
    }

    @Override
    public void writeFloat(float value) {
        if (!NumberEncoder.isPlain(value)) {
            super.writeFloat(value);
            return;
        }
        byte[] out = reserve(NumberEncoder.ROOM);
        endValue(out, NumberEncoder.plain(value, out, position));
    }

    private void enter(char bracket) {
        if (--levelsLeft < 0) {
            throw OverLimit.depth(limits, null);
        }
        byte[] out = reserve(1);
        out[position++] = (byte) bracket;
    }

    private void leave(char bracket) {
        levelsLeft++;
        byte[] out = reserve(2);
        int at = out[position - 1] == ',' ? position - 1 : position;
        out[at] = (byte) bracket;
        endValue(out, at + 1);
    }

    private void word(long word, int length) {
        Words.put(reserve(Long.BYTES), position, word);
        position += length;
    }

    private void endValue(byte[] out, int at) {
        out[at] = ',';
        position = at + 1;
    }

    private void quoted(String text, char follower) {
        int length = text.length();
        if (length > MOST_CHARS_AT_ONCE) {
            quotedInParts(text, follower);
            return;
        }
        byte[] out = reserve(length * StringEncoder.MOST_BYTES_IN_A_CHAR + 3);
        out[position] = '"';
        int at = StringEncoder.encode(text, 0, length, out, position + 1);
        out[at] = '"';
        out[at + 1] = (byte) follower;
        position = at + 2;
    }

    private void quotedInParts(String text, char follower) {
        word('"', 1);
        for (int from = 0; from < text.length(); ) {
            int count = Math.min(MOST_CHARS_AT_ONCE, text.length() - from);
            byte[] out = reserve(count * StringEncoder.MOST_BYTES_IN_A_CHAR);
            position = StringEncoder.encode(text, from, from + count, out, position);
            from += count;
        }
        word('"' | follower << Byte.SIZE, 2);
    }
}
