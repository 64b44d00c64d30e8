package dev.typedcodec.spi;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Base64;

/**
 * Takes one value, part by part, and writes it in some format. A format implements the abstract methods, and overrides
 * the others where it has a better way.
 *
 * <pre>{@code
 * output.beginObject();
 * output.key("amount");
 * output.writeBigDecimal(money.amount());
 * output.endObject();
 * }</pre>
 *
 * <p>A value that the format cannot hold is refused with a {@link Rejection}, which the caller gives its place.
 */
public interface Output {

    /** Starts an object. Keys and values follow in turn. */
    void beginObject();

    /** Names the next value. */
    void key(String name);

    /** Names the next value, by a key that was prepared for many uses. */
    default void key(Key key) {
        key(key.name());
    }

    /** Ends the innermost object. */
    void endObject();

    /** Starts a list. */
    void beginList();

    /** Ends the innermost list. */
    void endList();

    /** Writes {@code null}. */
    void writeNull();

    /** Writes a string. */
    void writeString(String value);

    /** Writes a boolean. */
    void writeBoolean(boolean value);

    /** Writes a number, given as JSON spells it. */
    void writeNumber(String literal);

    /** Writes a whole number, as {@link #writeLong} does. */
    default void writeInt(int value) {
        writeLong(value);
    }

    /** Writes a whole number. */
    default void writeLong(long value) {
        writeNumber(Long.toString(value));
    }

    /** Writes a number; NaN and the infinities become strings. */
    default void writeDouble(double value) {
        if (Double.isFinite(value)) {
            writeNumber(Double.toString(value));
        } else {
            writeString(Double.toString(value));
        }
    }

    /** Writes a number, with only the digits that a {@code float} has. */
    default void writeFloat(float value) {
        if (Float.isFinite(value)) {
            writeNumber(Float.toString(value));
        } else {
            writeDouble(value);
        }
    }

    /** Writes a number with all of its digits and its scale. */
    default void writeBigDecimal(BigDecimal value) {
        writeNumber(value.toString());
    }

    /** Writes a whole number of any size. */
    default void writeBigInteger(BigInteger value) {
        writeNumber(value.toString());
    }

    /** Writes bytes: raw where the format has them, and otherwise in Base64. */
    default void writeBytes(byte[] value) {
        writeString(Base64.getEncoder().encodeToString(value));
    }
}
