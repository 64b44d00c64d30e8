package dev.typedcodec.internal.format;

import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Code;
import dev.typedcodec.spi.Rejection;

/**
 * Bounds the values of one input, for the formats that hold all of it as nodes. A value can take two bytes of input and
 * a hundred of memory, so the size limit alone would let one request fill the heap.
 */
public final class ValueCount {

    private static final int ALWAYS_ALLOWED = 1_500_000;
    private static final int BYTES_FOR_A_VALUE = 24;

    private final long most;
    private long count;

    public ValueCount(Limits limits) {
        this.most = Math.max(ALWAYS_ALLOWED, limits.maxSize() / BYTES_FOR_A_VALUE);
    }

    public void add(int values) {
        count += values;
        if (count > most) {
            throw Rejection.fatal(Code.LIMIT, "must not hold more than " + most + " values", null);
        }
    }
}
