package dev.typedcodec.internal.format.cbor;

import dev.typedcodec.internal.format.Utf8;
import dev.typedcodec.internal.format.jackson.GeneratorOutput;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Code;
import dev.typedcodec.spi.Rejection;
import java.math.BigDecimal;
import java.math.BigInteger;
import tools.jackson.core.JsonGenerator;

/** Writes CBOR, in which decimals and big integers are exact, by tags 4, 2 and 3. */
final class CborOutput extends GeneratorOutput {

    CborOutput(JsonGenerator generator, Limits limits) {
        super(generator, limits);
    }

    @Override
    public void key(String name) {
        super.key(whole(name));
    }

    @Override
    public void writeString(String value) {
        super.writeString(whole(value));
    }

    /** Jackson would write the literal as a string. */
    @Override
    public void writeNumber(String literal) {
        BigDecimal value;
        try {
            value = new BigDecimal(literal);
        } catch (NumberFormatException exponentBeyondInt) {
            throw Rejection.of(Code.LIMIT, "must not have so large an exponent", null);
        }
        if (value.signum() == 0 && literal.startsWith("-")) {
            writeDouble(-0.0);
        } else if (value.scale() == 0) {
            writeBigInteger(value.unscaledValue());
        } else {
            writeBigDecimal(value);
        }
    }

    /** RFC 8949 prefers a plain integer wherever one fits. */
    @Override
    public void writeBigInteger(BigInteger value) {
        if (value.bitLength() < Long.SIZE) {
            writeLong(value.longValue());
        } else {
            super.writeBigInteger(value);
        }
    }

    private static String whole(String text) {
        if (Utf8.indexOfLoneSurrogate(text) >= 0) {
            throw Rejection.of(Code.INVALID, "must not hold half of a surrogate pair, which CBOR cannot spell", null);
        }
        return text;
    }
}
