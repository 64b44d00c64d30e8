package dev.typedcodec.internal.format.json;

import dev.typedcodec.internal.format.Words;
import dev.typedcodec.spi.Key;

/** A key as it is written, {@code "name":}, in words that are ready to be compared or stored. */
final class KeyBytes {

    /** How many bytes there are, with the quotes and the colon. */
    final int length;

    // Most keys fit two words, which are kept apart from the array to spare a load and a check of bounds.
    private final long first;
    private final long firstMask;
    private final long second;
    private final long secondMask;
    private final long[] words;

    KeyBytes(String name) {
        byte[] bytes = new byte[name.length() * StringEncoder.MOST_BYTES_IN_A_CHAR + 3];
        bytes[0] = '"';
        int quote = StringEncoder.encode(name, 0, name.length(), bytes, 1);
        bytes[quote] = '"';
        bytes[quote + 1] = ':';
        this.length = quote + 2;
        this.words = new long[(length + Long.BYTES - 1) / Long.BYTES];
        for (int i = 0; i < words.length; i++) {
            words[i] = Words.at(bytes, i * Long.BYTES);
        }
        this.first = words[0];
        this.firstMask = mask(length);
        this.second = Words.at(bytes, Long.BYTES);
        this.secondMask = mask(length - Long.BYTES);
    }

    static KeyBytes of(Key key) {
        return key.prepared(KeyBytes.class, unprepared -> new KeyBytes(unprepared.name()));
    }

    /** Keeps the first so many bytes of a word. */
    static long mask(int count) {
        if (count <= 0) {
            return 0;
        }
        return count >= Long.BYTES ? -1 : (1L << Byte.SIZE * count) - 1;
    }

    /** Whether the key stands here, with its colon right behind it. */
    boolean isWithColonAt(byte[] bytes, int at) {
        if (at >= bytes.length - 15) {
            return matches(bytes, at, 0, length);
        }
        return (Words.whole(bytes, at) & firstMask) == first
                && (Words.whole(bytes, at + Long.BYTES) & secondMask) == second
                && (length <= 2 * Long.BYTES || matches(bytes, at, 2, length));
    }

    /** Whether the name stands here, in its quotes. */
    boolean isAt(byte[] bytes, int at) {
        if (length > 2 * Long.BYTES) {
            return matches(bytes, at, 0, length - 1);
        }
        return ((Words.at(bytes, at) ^ first) & mask(length - 1)) == 0
                && ((Words.at(bytes, at + Long.BYTES) ^ second) & mask(length - 1 - Long.BYTES)) == 0;
    }

    /** Stores whole words, and so needs room for two more than the key takes. */
    void write(byte[] buffer, int at) {
        Words.put(buffer, at, first);
        Words.put(buffer, at + Long.BYTES, second);
        for (int i = 2; i < words.length; i++) {
            Words.put(buffer, at + i * Long.BYTES, words[i]);
        }
    }

    /** The first word of the name in its quotes. */
    long head() {
        return first & mask(length - 1);
    }

    private boolean matches(byte[] bytes, int at, int fromWord, int count) {
        for (int i = fromWord; i * Long.BYTES < count; i++) {
            if (((Words.at(bytes, at + i * Long.BYTES) ^ words[i]) & mask(count - i * Long.BYTES)) != 0) {
                return false;
            }
        }
        return true;
    }
}
