package dev.typedcodec.internal.format;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Eight bytes at a time, in a {@code long} whose lowest byte is the first. A test of all eight leaves its verdict on
 * each byte in that byte's top bit, its flag.
 */
public final class Words {

    /** Multiplied by a byte, gives a word that is full of it. */
    public static final long EACH = 0x0101010101010101L;

    /** Every flag. In a word of text, those that are set mark the bytes outside ASCII. */
    public static final long FLAGS = EACH << 7;

    private static final VarHandle VIEW = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Words() {}

    /** The word that starts here, with zeros for whatever lies past the end. */
    public static long at(byte[] bytes, int at) {
        return at < bytes.length - 7 ? whole(bytes, at) : last(bytes, at);
    }

    /** The word that starts here, which is known to lie inside the array. */
    public static long whole(byte[] bytes, int at) {
        return (long) VIEW.get(bytes, at);
    }

    public static void put(byte[] bytes, int at, long word) {
        VIEW.set(bytes, at, word);
    }

    /** How many bytes come before the first that is not zero: 8 if there is none. */
    public static int zerosBefore(long word) {
        return Long.numberOfTrailingZeros(word) >>> 3;
    }

    /** How many bytes come after the last that is not zero: 8 if there is none. */
    public static int zerosAfter(long word) {
        return Long.numberOfLeadingZeros(word) >>> 3;
    }

    private static long last(byte[] bytes, int at) {
        int left = bytes.length - at;
        if (left > 0 && bytes.length >= Long.BYTES) {
            return whole(bytes, bytes.length - Long.BYTES) >>> (Long.SIZE - Byte.SIZE * left);
        }
        long word = 0;
        for (int i = bytes.length - 1; i >= at; i--) {
            word = word << Byte.SIZE | (bytes[i] & 0xFF);
        }
        return word;
    }
}
