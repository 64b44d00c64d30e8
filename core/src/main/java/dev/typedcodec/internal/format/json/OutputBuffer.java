package dev.typedcodec.internal.format.json;

import dev.typedcodec.internal.bind.shortcut.ShortcutOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Bytes on their way to a stream or an array. The last byte is always held back: until more follows it may be
 * overwritten, and in the end it is dropped. A superclass rather than a field, to spare each write a load.
 */
abstract class OutputBuffer extends ShortcutOutput implements AutoCloseable {

    private static final byte[] CLOSED = {};

    protected byte[] buffer = BufferPool.take();
    protected int position;

    private final @Nullable OutputStream stream;

    /** What no longer fits the buffer, where there is no stream to take it. */
    private @Nullable List<byte[]> overflow;

    OutputBuffer(@Nullable OutputStream stream) {
        this.stream = stream;
    }

    /** The buffer, with room for so many bytes at the position, which may have moved. */
    protected final byte[] reserve(int count) {
        if (buffer.length - position < count) {
            makeRoom(count);
        }
        return buffer;
    }

    /** All that was written, where there is no stream. */
    final byte[] toBytes() {
        int held = Math.max(position - 1, 0);
        if (overflow == null) {
            return Arrays.copyOf(buffer, held);
        }
        byte[] all = new byte
                [Math.toIntExact(
                        overflow.stream().mapToLong(part -> part.length).sum() + held)];
        int at = 0;
        for (byte[] part : overflow) {
            System.arraycopy(part, 0, all, at, part.length);
            at += part.length;
        }
        System.arraycopy(buffer, 0, all, at, held);
        return all;
    }

    /** Empties the buffer of all but its last byte. */
    final void drain() {
        if (position <= 1) {
            return;
        }
        if (stream != null) {
            try {
                stream.write(buffer, 0, position - 1);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        } else {
            if (overflow == null) {
                overflow = new ArrayList<>();
            }
            overflow.add(Arrays.copyOf(buffer, position - 1));
        }
        buffer[0] = buffer[position - 1];
        position = 1;
    }

    /** Lets go of the buffer, so that an adapter that kept this output cannot write into another's document. */
    @Override
    public final void close() {
        BufferPool.give(buffer);
        buffer = CLOSED;
        position = 0;
    }

    private void makeRoom(int count) {
        if (stream != null || buffer.length >= BufferPool.LARGEST) {
            drain();
        }
        if (buffer.length - position < count) {
            buffer = Arrays.copyOf(buffer, Math.max(Math.min(2 * buffer.length, BufferPool.LARGEST), position + count));
        }
    }
}
