package dev.typedcodec.spring.internal.web;

import dev.typedcodec.Format;
import dev.typedcodec.internal.access.Internals;
import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.internal.bind.Engine;
import dev.typedcodec.internal.format.FormatOptions;
import dev.typedcodec.internal.format.Source;
import dev.typedcodec.internal.format.WireFormat;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.spi.Rejection;
import dev.typedcodec.spring.internal.host.JacksonHost;
import dev.typedcodec.spring.internal.host.JsonSyntax;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.util.MimeType;

/** Reads and writes a whole body. Problems are thrown as a {@link CodecException}. */
public final class Bodies {

    /** A value that was read at the limit of depth is deeper when it comes back with its defaults, or in a wrapper. */
    private static final int SPARE_LEVELS = 32;

    private Bodies() {}

    /** Reads a body, in the charset of its content type if that has one. */
    public static @Nullable Object read(
            Binding binding, Format format, byte[] body, @Nullable MimeType contentType, Limits limits) {
        Source source = Source.of(body, contentType == null ? null : contentType.getCharset());
        FormatOptions options = new FormatOptions(limits, false, binding.rootKey());
        WireFormat wire = Internals.format(format, binding.engine());
        JsonSyntax syntax = JacksonHost.of(binding.engine()).syntax();
        try {
            return wire.read(
                    format == Format.JSON ? syntax.standard(source, limits) : source, binding.adapter(), options);
        } catch (Rejection rejection) {
            throw rejection.toException();
        }
    }

    /** The problem of a request that lacks its body, in the words of its format's reader. */
    public static CodecException problemsOfEmpty(Binding binding, Format format) {
        try {
            read(binding, format, new byte[0], null, binding.engine().limits());
        } catch (CodecException problems) {
            return problems;
        }
        throw new IllegalStateException("Nothing was read as " + format);
    }

    /** The problem of a form that the web stack could not take apart. */
    public static CodecException problemsOfMalformedForm() {
        return Rejection.fatal(Code.SYNTAX, "must be a well-formed form, within the server's limits", null)
                .toException();
    }

    /** Writes a body, in the charset of its content type if that has one. An event of a stream is kept on one line. */
    public static byte[] write(Binding binding, Format format, Object value, @Nullable MimeType contentType) {
        Engine engine = binding.engine();
        boolean indent = engine.settings().indent && !isLineBased(contentType);
        FormatOptions options = new FormatOptions(forWriting(engine.limits()), indent, binding.rootKey());
        JsonSyntax syntax = JacksonHost.of(engine).syntax();
        byte[] body = Binding.reporting(() -> format == Format.JSON && syntax.writesOtherwise()
                ? syntax.write(binding, value, indent)
                : Internals.format(format, engine).write(binding.adapter(), value, options));
        return format == Format.CBOR ? body : inCharset(body, contentType);
    }

    private static Limits forWriting(Limits limits) {
        return limits.withMaxDepth((int) Math.min(Integer.MAX_VALUE, (long) limits.maxDepth() + SPARE_LEVELS));
    }

    /** Whether we can write text in the charset of this content type without losing a character. */
    public static boolean canEncode(@Nullable MimeType contentType) {
        Charset charset = contentType == null ? null : contentType.getCharset();
        return charset == null || charset.name().startsWith("UTF-");
    }

    /** Whether this is the type of a stream that has one value on each line. */
    public static boolean isLineBased(@Nullable MimeType type) {
        return MediaType.TEXT_EVENT_STREAM.equalsTypeAndSubtype(type)
                || MediaType.APPLICATION_NDJSON.equalsTypeAndSubtype(type)
                || MediaType.APPLICATION_JSONL.equalsTypeAndSubtype(type);
    }

    /** Text in the charset of a content type. */
    public static byte[] inCharset(byte[] utf8, @Nullable MimeType contentType) {
        Charset charset = contentType == null ? null : contentType.getCharset();
        return charset == null || charset.equals(StandardCharsets.UTF_8) || !canEncode(contentType)
                ? utf8
                : new String(utf8, StandardCharsets.UTF_8).getBytes(charset);
    }
}
