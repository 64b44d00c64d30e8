package dev.typedcodec;

import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.internal.bind.Engine;
import dev.typedcodec.internal.bind.PlainOutput;
import dev.typedcodec.internal.format.FormatOptions;
import dev.typedcodec.internal.format.Source;
import dev.typedcodec.internal.format.WireFormat;
import dev.typedcodec.internal.format.query.QueryFormat;
import dev.typedcodec.internal.overlay.Diff;
import dev.typedcodec.internal.overlay.MergePatch;
import dev.typedcodec.internal.overlay.Overlay;
import dev.typedcodec.internal.schema.Schemas;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.problem.Problem;
import dev.typedcodec.spi.Dialect;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Output;
import dev.typedcodec.spi.Rejection;
import dev.typedcodec.type.Patch;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads, writes and changes the values of one type. A value that it gives is whole and valid; otherwise it throws a
 * {@link CodecException} with every problem. Writing throws one too, for a value that the type or the format cannot
 * hold. It is immutable and thread-safe. Streams are left open, and a failure of one is an
 * {@link UncheckedIOException}.
 *
 * <pre>{@code
 * Codec<Run> runs = Codecs.standard().of(Run.class);
 * Run run = runs.fromJson("{\"name\": \"baseline\"}");
 * String json = runs.toJson(run);
 * }</pre>
 *
 * @param <T> the type
 */
public final class Codec<T extends @Nullable Object> {

    private static final Formats FORMATS = new Formats();

    private final Binding binding;
    private final Engine engine;
    private final FormatOptions options;

    Codec(Binding binding) {
        this.binding = binding;
        this.engine = binding.engine();
        this.options = new FormatOptions(engine.limits(), engine.settings().indent, binding.rootKey());
    }

    /**
     * A codec of the same type with other options. It works the type out anew, so keep it.
     *
     * <pre>{@code
     * Codec<Run> pretty = runs.with(options -> options.indent(true));
     * }</pre>
     */
    public Codec<T> with(Consumer<Codecs.Builder> changes) {
        Codecs.Builder builder = new Codecs(engine).toBuilder();
        changes.accept(builder);
        return new Codec<>(builder.build().engine().bind(binding.slot().type()));
    }

    /** Reads JSON. */
    public T fromJson(String json) {
        return read(Format.JSON, json);
    }

    /** Reads JSON in UTF-8, UTF-16 or UTF-32. */
    public T fromJson(byte[] json) {
        return read(Format.JSON, json);
    }

    /** Reads JSON, to the stream's end. */
    public T fromJson(InputStream json) {
        return read(Format.JSON, json);
    }

    /** Reads JSON, to the reader's end. */
    public T fromJson(Reader json) {
        return read(Format.JSON, Source.of(json));
    }

    /** Writes JSON. */
    public String toJson(T value) {
        return new String(toJsonBytes(value), StandardCharsets.UTF_8);
    }

    /** Writes JSON in UTF-8. */
    public byte[] toJsonBytes(T value) {
        return write(Format.JSON, value);
    }

    /** Writes JSON in UTF-8. */
    public void toJson(T value, OutputStream out) {
        write(Format.JSON, value, out);
    }

    /** Writes JSON. */
    public void toJson(T value, Writer out) {
        try {
            out.write(toJson(value));
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads a document that has been decoded to text, so an XML declaration's encoding is passed over. */
    public T read(Format format, String source) {
        return read(format, Source.of(source));
    }

    /** Reads a document. Text is in UTF-8, UTF-16 or UTF-32, or in the encoding that its XML declaration names. */
    public T read(Format format, byte[] source) {
        return read(format, Source.of(source));
    }

    /** Like {@link #read(Format, byte[])}, to the stream's end. */
    public T read(Format format, InputStream source) {
        return read(format, Source.of(source));
    }

    /** Like {@link #read(Format, byte[])}, for a file. Its problems name it in their origins. */
    public T read(Format format, Path source) {
        return read(format, Source.of(source));
    }

    /** Reads one value from a format of your own. */
    public T read(Input input) {
        return cast(Binding.<@Nullable Object>reporting(() -> binding.adapter().read(input)));
    }

    /** Writes a document; text is in UTF-8. */
    public byte[] write(Format format, T value) {
        try {
            return wire(format).write(binding.adapter(), value, options);
        } catch (Rejection rejection) {
            throw rejection.toException();
        }
    }

    /** Writes a document; text is in UTF-8. */
    public void write(Format format, T value, OutputStream out) {
        try {
            wire(format).write(binding.adapter(), value, options, out);
        } catch (Rejection rejection) {
            throw rejection.toException();
        }
    }

    /** Writes one value in a format of your own. */
    public void write(Output output, T value) {
        try {
            binding.adapter().write(output, value);
        } catch (Rejection rejection) {
            throw rejection.toException();
        }
    }

    /** Reads a map by the rules of JSON. Its values may also be dates, enums, records and the like. */
    public T fromMap(Map<String, ?> map) {
        return fromPlain(map);
    }

    /**
     * Writes a modifiable map that shares nothing mutable with the value. A {@code null} member is a {@code null} in it.
     *
     * @throws IllegalStateException if the value is not written as an object; {@link #toPlain} takes any
     */
    @SuppressWarnings("unchecked") // An output's keys are strings.
    public Map<String, Object> toMap(T value) {
        if (toPlain(value) instanceof Map<?, ?> map) {
            return (Map<String, Object>) map;
        }
        throw new IllegalStateException(binding.slot() + " is not written as a map; use toPlain");
    }

    /** Reads plain maps, lists and scalars. */
    public T fromPlain(@Nullable Object plain) {
        return cast(binding.read(Binding.reporting(() -> engine.plainNode(plain)), Dialect.COMPLETE));
    }

    /** Writes plain maps, lists and scalars. */
    public @Nullable Object toPlain(T value) {
        PlainOutput out = new PlainOutput(engine.limits());
        write(out, value);
        return out.root();
    }

    /** Reads a query string as it was sent, still percent-encoded, with or without its {@code ?}. */
    public T fromQuery(String query) {
        return cast(binding.read(Binding.reporting(() -> QueryFormat.parse(query, engine.limits())), Dialect.QUERY));
    }

    /**
     * Writes a percent-encoded query string, without a {@code ?}, that {@link #fromQuery} reads as an equal value.
     *
     * @throws CodecException if no query can stand for the value, as for an empty list where the default is not empty
     */
    public String toQuery(T value) {
        return Binding.reporting(() -> QueryFormat.write(binding, value));
    }

    /** Like {@link #toQuery}, but gives names and values that are yet to be encoded, in an unmodifiable map. */
    public Map<String, List<String>> toQueryParams(T value) {
        return Binding.reporting(() -> QueryFormat.parameters(binding, value));
    }

    /**
     * A new value with the overlays laid over the base, which is left as it is; the later one wins. Records and maps
     * merge key by key, a list is replaced whole, and an unknown key is a problem.
     *
     * <pre>{@code
     * Run slower = runs.merge(run, Map.of("optimizer", Map.of("lr", 0.001)));
     * }</pre>
     */
    @SafeVarargs
    public final T merge(T base, Map<String, ?>... overlays) {
        List<Map<String, ?>> layers = new ArrayList<>();
        for (Map<String, ?> overlay : overlays) {
            layers.add(overlay);
        }
        return cast(Binding.<@Nullable Object>reporting(() -> overlay().merge(base, layers)));
    }

    /**
     * A new value with the entries applied to the base, which is left as it is. An entry is {@code path=value}, with or
     * without a leading {@code --}; {@code --flag} for a boolean; or {@code ~path} to remove something.
     *
     * <pre>{@code
     * Run wider = runs.override(run, "optimizer.lr=3e-4", "--layers=[64, 64]", "~labels.team");
     * }</pre>
     */
    public T override(T base, String... entries) {
        return override(base, List.of(entries));
    }

    /** Like {@link #override(Object, String...)}, for entries such as those of {@link #diff}. */
    public T override(T base, List<String> entries) {
        return cast(Binding.<@Nullable Object>reporting(() -> overlay().override(base, entries)));
    }

    /**
     * The entries with which {@link #override} turns one value into the other. The values of secrets are masked, and
     * members that are {@code @NotCompared}, or that input cannot set, are left out.
     */
    public List<String> diff(T before, T after) {
        return Binding.reporting(() -> Diff.of(engine, binding.slot(), before, after));
    }

    /** A merge patch (RFC 7396), to apply or to send. A {@code null} in the map removes its key. */
    @SuppressWarnings("NullAway") // A patch of a nullable type is applied to values of that type.
    public Patch<T> patch(Map<String, ?> changes) {
        return new MergePatch<>(overlay(), Binding.reporting(() -> engine.plainNode(changes)));
    }

    /** The problems of a value that was built in code, or read with constraints off. It is valid if there are none. */
    public List<Problem> validate(T value) {
        return engine.checking().bind(binding.slot().type()).validate(value);
    }

    /** The JSON Schema (draft 2020-12) of the documents that this codec reads and writes, as a plain map. */
    public Map<String, Object> schema() {
        return Schemas.document(binding);
    }

    /**
     * The JSON Schema by which an editor completes and checks a configuration file that has this type's keys under a
     * prefix. Keys are in kebab case, none is required, and a value may be a placeholder.
     */
    public Map<String, Object> configurationSchema(String prefix) {
        return Schemas.configuration(binding, prefix);
    }

    @Override
    public String toString() {
        return "Codec<" + binding.slot() + ">";
    }

    private T read(Format format, Source source) {
        try {
            return cast(wire(format).read(source, binding.adapter(), options));
        } catch (Rejection rejection) {
            throw rejection.toException();
        }
    }

    private Overlay overlay() {
        return new Overlay(engine, binding.slot(), Dialect.COMPLETE);
    }

    private WireFormat wire(Format format) {
        return FORMATS.apply(format, engine.settings().jsonEngine);
    }

    @SuppressWarnings({"unchecked", "NullAway"}) // The binding is that of T, and gives null only if T allows it.
    private T cast(@Nullable Object value) {
        return (T) value;
    }
}
