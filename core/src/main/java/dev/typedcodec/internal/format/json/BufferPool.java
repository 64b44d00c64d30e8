package dev.typedcodec.internal.format.json;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A few buffers for all threads, so that a million virtual threads hold no more than a few threads do. A buffer
 * that is in use is out of the pool, so a write inside a write is safe, and whoever finds none makes one.
 */
final class BufferPool {

    /** The largest buffer that is kept. */
    static final int LARGEST = 1 << 20;

    private static final int SMALLEST = 8 << 10;
    private static final int SLOTS = 16;

    /** Keeps each slot on a cache line of its own. */
    private static final int SPACING = 16;

    private static final AtomicReferenceArray<byte @Nullable []> POOL = new AtomicReferenceArray<>(SLOTS * SPACING);

    private BufferPool() {}

    static byte[] take() {
        byte[] buffer = POOL.getAndSet(slot(), null);
        return buffer != null ? buffer : new byte[SMALLEST];
    }

    static void give(byte[] buffer) {
        if (buffer.length <= LARGEST) {
            POOL.setRelease(slot(), buffer);
        }
    }

    /** Later JDKs rename the method to {@code threadId}. */
    @SuppressWarnings("deprecation")
    private static int slot() {
        return ((int) Thread.currentThread().getId() & (SLOTS - 1)) * SPACING;
    }
}
