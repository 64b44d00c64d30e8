package dev.typedcodec.internal.bind.tree;

import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Code;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Rejection;

/**
 * Bounds how much of one input is held as nodes. A value can take two bytes of input and a hundred of memory, so the
 * size limit alone would let one request fill the heap. Whatever takes about that much memory counts as one value.
 */
public final class ValueCount {

    private static final int ALWAYS_ALLOWED = 1_200_000;
    private static final int BYTES_FOR_A_VALUE = 28;
    private static final int CHARACTERS_IN_A_VALUE = 64;

    /** Merging holds each value about three times over. */
    private static final int COPIES_IN_AN_OVERLAY = 3;

    private final long most;
    private long characters;

    public ValueCount(Limits limits) {
        this.most = mostFor(limits);
    }

    private ValueCount(long most) {
        this.most = most;
    }

    /** For a dotlist or a patch. */
    public static ValueCount ofOverlay(Limits limits) {
        return new ValueCount(mostFor(limits) / COPIES_IN_AN_OVERLAY);
    }

    /** For a patch in this input. Patches outlive their reading, so all those of one input count together. */
    public static ValueCount ofPatchesIn(Input in) {
        return in instanceof Keeper keeper ? keeper.patches() : ofOverlay(in.limits());
    }

    /** Counts a scalar or a key. */
    public void addText(int length) {
        add(1, length);
    }

    /** Counts an object or a list, without what is in it. */
    public void addContainer() {
        add(2, 0);
    }

    /** Counts values that have this much text between them, or throws a fatal {@link Rejection}. */
    public void add(long values, long length) {
        characters += values * CHARACTERS_IN_A_VALUE + length;
        if (characters / CHARACTERS_IN_A_VALUE > most) {
            String message = "must not hold more than " + most + " values; keys, objects and long texts count extra";
            throw Rejection.fatal(Code.LIMIT, message, null);
        }
    }

    private static long mostFor(Limits limits) {
        return Math.max(ALWAYS_ALLOWED, limits.maxSize() / BYTES_FOR_A_VALUE);
    }

    /** A streaming input that keeps the count for its patches. */
    public interface Keeper {

        ValueCount patches();
    }
}
