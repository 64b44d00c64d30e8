package dev.typedcodec.internal.bind.scalar;

import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Output;
import java.math.BigDecimal;
import java.math.BigInteger;

/** A number of no declared type: the smallest of Integer, Long and BigInteger, or else a BigDecimal. */
public enum NumberAdapter implements Adapter<Number> {
    INSTANCE;

    @Override
    public Number read(Input in) {
        return narrow(in.readBigDecimal());
    }

    public static Number narrow(BigDecimal number) {
        if (number.scale() != 0) {
            return number;
        }
        BigInteger whole = number.toBigInteger();
        if (whole.bitLength() < Integer.SIZE) {
            return whole.intValue();
        }
        return whole.bitLength() < Long.SIZE ? (Number) whole.longValue() : whole;
    }

    @Override
    public void write(Output out, Number value) {
        if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
            out.writeInt(value.intValue());
        } else if (value instanceof Long whole) {
            out.writeLong(whole);
        } else if (value instanceof Double floating) {
            out.writeDouble(floating);
        } else if (value instanceof Float floating) {
            out.writeFloat(floating);
        } else if (value instanceof BigInteger whole) {
            out.writeBigInteger(whole);
        } else {
            out.writeBigDecimal(value instanceof BigDecimal exact ? exact : new BigDecimal(value.toString()));
        }
    }
}
