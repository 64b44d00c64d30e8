package dev.typedcodec.internal.format;

import dev.typedcodec.problem.Origin;
import java.util.Arrays;

/**
 * Turns offsets in UTF-8 into lines and columns, so that a reader need not count while all goes well. A line ends with
 * LF, CR or both. Columns count UTF-16 units, as Jackson and most editors do.
 */
public final class Positions {

    private static final int STRIDE = 256;
    private static final long LINE = 1L << Integer.SIZE;

    private final String name;
    private final byte[] bytes;

    /** The position at each multiple of the stride, as far as it was needed: the line above, the column below. */
    private long[] milestones = {LINE + 1};

    private int known = 1;

    public Positions(String name, byte[] utf8) {
        this.name = name;
        this.bytes = utf8;
    }

    /** Synchronised because a buffered value, such as a patch, outlives its reading and may be shared. */
    public synchronized Origin at(int offset) {
        int nearest = offset / STRIDE;
        if (nearest >= milestones.length) {
            milestones = Arrays.copyOf(milestones, Math.max(nearest + 1, 2 * milestones.length));
        }
        for (; known <= nearest; known++) {
            milestones[known] = advance(milestones[known - 1], (known - 1) * STRIDE, known * STRIDE);
        }
        long position = advance(milestones[nearest], nearest * STRIDE, offset);
        return new Origin(name, (int) (position / LINE), (int) position);
    }

    private long advance(long start, int from, int to) {
        long position = start;
        int at = from;
        for (; at + Long.BYTES <= to; at += Long.BYTES) {
            long word = Words.whole(bytes, at);
            if ((((word - ('\r' + 1) * Words.EACH) | word) & Words.FLAGS) == 0) {
                position += Long.BYTES;
            } else {
                position = advanceByBytes(position, at, at + Long.BYTES);
            }
        }
        return advanceByBytes(position, at, to);
    }

    private long advanceByBytes(long start, int from, int to) {
        long position = start;
        for (int at = from; at < to; at++) {
            int b = bytes[at] & 0xFF;
            if (b == '\n' || (b == '\r' && (at + 1 == bytes.length || bytes[at + 1] != '\n'))) {
                position = (position & -LINE) + LINE + 1;
            } else if (b < 0x80 || b >= 0xC0) {
                position += b >= 0xF0 ? 2 : 1;
            }
        }
        return position;
    }
}
