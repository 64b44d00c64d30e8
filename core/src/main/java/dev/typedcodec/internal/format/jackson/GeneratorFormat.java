package dev.typedcodec.internal.format.jackson;

import dev.typedcodec.internal.format.FormatOptions;
import dev.typedcodec.internal.format.WireFormat;
import dev.typedcodec.spi.Adapter;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.exc.JacksonIOException;

/** A format that writes through a Jackson generator. */
public abstract class GeneratorFormat implements WireFormat {

    protected abstract GeneratorOutput outputTo(OutputStream out, FormatOptions options);

    @Override
    public final <T extends @Nullable Object> byte[] write(Adapter<T> root, T value, FormatOptions options) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        write(root, value, options, out);
        return out.toByteArray();
    }

    /** After a failure the generator stays open, since closing it would complete the document. */
    @Override
    public final <T extends @Nullable Object> void write(
            Adapter<T> root, T value, FormatOptions options, OutputStream out) {
        try {
            GeneratorOutput output = outputTo(out, options);
            root.write(output, value);
            output.generator.close();
        } catch (JacksonIOException e) {
            throw new UncheckedIOException(e.getCause());
        }
    }
}
