package dev.typedcodec.internal.format;

import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Rejection;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes whole documents. Problems are thrown as a {@link Rejection}, and a failure of the stream itself as
 * an {@link UncheckedIOException}. Streams are left open.
 */
public interface WireFormat {

    /** Reads exactly one value: anything after it is a problem, and a syntax problem anywhere comes before others. */
    <T extends @Nullable Object> T read(Source source, Adapter<T> root, FormatOptions options);

    /** The document; text is in UTF-8. */
    <T extends @Nullable Object> byte[] write(Adapter<T> root, T value, FormatOptions options);

    /** Writes the document to a stream. A format that can, does so without holding all of it. */
    default <T extends @Nullable Object> void write(Adapter<T> root, T value, FormatOptions options, OutputStream out) {
        try {
            out.write(write(root, value, options));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
