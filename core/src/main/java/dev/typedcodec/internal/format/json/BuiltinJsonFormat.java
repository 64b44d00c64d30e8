package dev.typedcodec.internal.format.json;

import dev.typedcodec.internal.format.FormatOptions;
import dev.typedcodec.internal.format.Source;
import dev.typedcodec.internal.format.WireFormat;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Rejection;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** JSON by our own input and output. Indented text is for people, so it is left to Jackson and costs nothing here. */
final class BuiltinJsonFormat implements WireFormat {

    static final WireFormat INSTANCE = new BuiltinJsonFormat();

    private BuiltinJsonFormat() {}

    @Override
    public <T extends @Nullable Object> T read(Source source, Adapter<T> root, FormatOptions options) {
        return read(new JsonDocument(source, options.limits()), root);
    }

    static <T extends @Nullable Object> T read(JsonDocument document, Adapter<T> root) {
        JsonInput input = new JsonInput(document);
        T value;
        try {
            value = root.read(input);
        } catch (Rejection rejection) {
            throw input.isFinished() ? rejection : document.faultOr(rejection);
        }
        if (!input.isFinished()) {
            throw document.fault();
        }
        return value;
    }

    @Override
    public <T extends @Nullable Object> byte[] write(Adapter<T> root, T value, FormatOptions options) {
        if (options.indent()) {
            return JacksonJsonFormat.INSTANCE.write(root, value, options);
        }
        try (JsonOutput output = new JsonOutput(options.limits(), null)) {
            root.write(output, value);
            return output.toBytes();
        }
    }

    @Override
    public <T extends @Nullable Object> void write(Adapter<T> root, T value, FormatOptions options, OutputStream out) {
        if (options.indent()) {
            JacksonJsonFormat.INSTANCE.write(root, value, options, out);
            return;
        }
        try (JsonOutput output = new JsonOutput(options.limits(), out)) {
            root.write(output, value);
            output.drain();
        }
    }
}
