package dev.typedcodec.spi;

import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Origin;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One value in some format, read from front to back as a type asks for its parts. A format implements the abstract
 * methods. The others hold the rules for scalars; a format overrides one only to answer the common case faster.
 *
 * <pre>{@code
 * input.beginObject();
 * for (String key = input.nextKey(); key != null; key = input.nextKey()) {
 *     totals.put(key, input.readInt());
 * }
 * }</pre>
 *
 * <p>A value that does not fit is consumed whole before its {@link Rejection} is thrown, so that reading can go on to
 * find the other problems. Input that cannot be read on, for its syntax or a limit, throws {@link Rejection#fatal}.
 */
public interface Input {

    /** The kind of the next value, which is not consumed. */
    Kind peek();

    /** Enters the next value, or throws {@code mismatch("an object")}. */
    void beginObject();

    /** Enters the next value as an object that may have these keys. Only a format that needs their hints cares. */
    default void beginObject(Keys keys) {
        beginObject();
    }

    /** The next key, whose value must then be consumed; or {@code null}, having left the object. */
    @Nullable
    String nextKey();

    /**
     * The index of the next key, {@link Keys#UNKNOWN}, or {@link Keys#END}, having left the object.
     *
     * @param expected the index that is likeliest to come, which may lie past the table's end
     */
    default int nextKey(Keys keys, int expected) {
        String key = nextKey();
        return key == null ? Keys.END : keys.indexOf(key);
    }

    /**
     * The key that {@link #nextKey(Keys, int)} has just found {@link Keys#UNKNOWN}. A format that does not override that
     * method gives the last answer of {@link #nextKey()}.
     */
    String unknownKey();

    /** Enters the next value, or throws {@code mismatch("a list")}. */
    void beginList();

    /** Whether an element follows, which must then be consumed. If none does, the list has been left. */
    boolean nextElement();

    /**
     * Consumes the next value, which is no object or list, and gives its text: a string's content, a number with all of
     * its digits, {@code true}, {@code false}, {@code null}, or bytes in Base64.
     */
    String readText();

    /** Consumes the next value only if it is {@code null}, and says whether it was. */
    default boolean readNull() {
        if (peek() != Kind.NULL) {
            return false;
        }
        readText();
        return true;
    }

    /** The next value as a string. */
    default String readString() {
        return ScalarRules.text(this, Kind.STRING, "a string");
    }

    /** The next value as a boolean. In {@link Kind#TEXT}, yes, no, on, off, 1 and 0 count too, in any letter case. */
    default boolean readBoolean() {
        return ScalarRules.bool(this);
    }

    /** The next value as a whole number in the range of {@code int}; {@code 1.0} is one. */
    default int readInt() {
        return (int) readLong(Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    /** The next value as a whole number in the range of {@code long}. */
    default long readLong() {
        return readLong(Long.MIN_VALUE, Long.MAX_VALUE);
    }

    /** The next value as a whole number between these bounds, both included. */
    default long readLong(long min, long max) {
        return ScalarRules.whole(this, min, max);
    }

    /** The next value as the nearest {@code double}. A number beyond its range is refused. */
    default double readDouble() {
        return ScalarRules.floating(this, false);
    }

    /** The next value as the nearest {@code float}. A number beyond its range is refused. */
    default float readFloat() {
        return (float) ScalarRules.floating(this, true);
    }

    /** The next value as a number with all of its digits and its scale. */
    default BigDecimal readBigDecimal() {
        return ScalarRules.decimal(this);
    }

    /** The next value as a whole number of any size within the limits. */
    default BigInteger readBigInteger() {
        return ScalarRules.bigInteger(this);
    }

    /** The next value as bytes: raw where the format has them, and otherwise Base64. */
    default byte[] readBytes() {
        return ScalarRules.bytes(this);
    }

    /** Consumes the next value, whatever it is. Syntax and limits are still checked. */
    default void skip() {
        switch (peek()) {
            case OBJECT -> {
                beginObject();
                while (nextKey() != null) {
                    skip();
                }
            }
            case LIST -> {
                beginList();
                while (nextElement()) {
                    skip();
                }
            }
            default -> readText();
        }
    }

    /** Where the value that was last peeked at or read starts; after leaving an object or a list, where that is. */
    default @Nullable Origin origin() {
        return null;
    }

    /** The present {@link #origin()}, to be worked out later if it is ever needed. */
    default Supplier<@Nullable Origin> bookmark() {
        Origin origin = origin();
        return () -> origin;
    }

    /** What this format cannot spell. */
    default Dialect dialect() {
        return Dialect.COMPLETE;
    }

    /** The limits in force. The format itself enforces size and depth. */
    default Limits limits() {
        return Limits.standard();
    }

    /** A problem with the value that has just been read, for the caller to throw. */
    default Rejection reject(Code code, String message) {
        return Rejection.of(code, message, origin());
    }

    /**
     * Consumes the next value, which is of the wrong kind, and gives the problem for the caller to throw.
     *
     * @param expected such as {@code "a whole number"}
     */
    default Rejection mismatch(String expected) {
        return ScalarRules.mismatch(this, expected);
    }
}
