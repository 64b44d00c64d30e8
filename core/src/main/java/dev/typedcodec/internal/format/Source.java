package dev.typedcodec.internal.format;

import dev.typedcodec.internal.bind.tree.OverLimit;
import dev.typedcodec.option.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A document that is yet to be read, as a format wants it: bytes or text, and never more than the size limit. It may be
 * asked more than once, by one thread. A stream that it is given is left open.
 */
public final class Source {

    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;
    private static final int MOST_BYTES_IN_A_CHAR = 3;

    private final String name;
    private final @Nullable Charset declared;

    /** What was given, until it has been read; from then on a {@code String} or a {@code byte[]}. */
    private Object content;

    private Source(Object content, String name, @Nullable Charset declared) {
        this.content = Objects.requireNonNull(content, "source");
        this.name = name;
        this.declared = declared;
    }

    public static Source of(String text) {
        return new Source(text, "", null);
    }

    public static Source of(Reader text) {
        return new Source(text, "", null);
    }

    public static Source of(byte[] bytes) {
        return of(bytes, null);
    }

    /** Bytes whose charset was declared outside the document, as in a {@code Content-Type}. */
    public static Source of(byte[] bytes, @Nullable Charset declared) {
        return new Source(bytes, "", declared);
    }

    public static Source of(InputStream bytes) {
        return of(bytes, null);
    }

    /** Bytes whose charset was declared outside the document, as in a {@code Content-Type}. */
    public static Source of(InputStream bytes, @Nullable Charset declared) {
        return new Source(bytes, "", declared);
    }

    public static Source of(Path file) {
        return new Source(file, file.toString(), null);
    }

    /** What origins call this document: a file's path as it was given, or else nothing. */
    public String name() {
        return name;
    }

    /** Whether characters were given, so that no encoding applies. */
    public boolean isText() {
        return content instanceof String || content instanceof Reader;
    }

    /** The charset that was declared outside the document. */
    public @Nullable Charset declaredCharset() {
        return declared;
    }

    /** The bytes as they came, or text in UTF-8. The caller must not change them. */
    public byte[] bytes(Limits limits) {
        return load(limits) instanceof String text ? Encodings.encode(text, name) : (byte[]) content;
    }

    /** The text, without a byte-order mark. Bytes that spell no text are a syntax problem. */
    public String text(Limits limits) {
        return text(limits, null);
    }

    /**
     * Like {@link #text(Limits)}, for a document that names its own charset, as XML does. That name counts last: after a
     * byte-order mark, a declared charset, and the zero bytes that give UTF-16 and UTF-32 away.
     */
    public String text(Limits limits, @Nullable Charset stated) {
        if (load(limits) instanceof String text) {
            return Encodings.withoutMark(text);
        }
        byte[] bytes = (byte[]) content;
        return Encodings.decode(bytes, Encodings.detect(bytes, declared, stated), name);
    }

    /**
     * The text in UTF-8, without a byte-order mark. Bytes that claim to be just that are handed on unchecked and
     * uncopied, so the caller checks them as it reads.
     */
    public byte[] utf8(Limits limits) {
        if (load(limits) instanceof byte[] bytes
                && Encodings.detect(bytes, declared, null).equals(StandardCharsets.UTF_8)) {
            return Encodings.withoutMark(bytes);
        }
        return Encodings.encode(text(limits), name);
    }

    private Object load(Limits limits) {
        int most = (int) Math.min(limits.maxSize(), LARGEST_ARRAY);
        if (!(content instanceof byte[] || content instanceof String)) {
            content = readJustPast(most);
        }
        if (content instanceof String text ? isLarger(text, most) : ((byte[]) content).length > most) {
            throw OverLimit.size(limits);
        }
        return content;
    }

    /** One byte or character more than the limit is enough to know that the rest need not be read. */
    private Object readJustPast(int most) {
        try {
            if (content instanceof Path file) {
                try (InputStream stream = Files.newInputStream(file)) {
                    return stream.readNBytes(most + 1);
                }
            }
            return content instanceof Reader reader
                    ? read(reader, most + 1)
                    : ((InputStream) content).readNBytes(most + 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String read(Reader reader, int most) throws IOException {
        StringBuilder text = new StringBuilder();
        char[] chunk = new char[2048];
        while (text.length() < most) {
            int count = reader.read(chunk, 0, Math.min(chunk.length, most - text.length()));
            if (count < 0) {
                break;
            }
            text.append(chunk, 0, count);
        }
        return text.toString();
    }

    private static boolean isLarger(String text, int most) {
        if (text.length() <= most / MOST_BYTES_IN_A_CHAR) {
            return false;
        }
        long size = text.length();
        for (int i = 0; i < text.length() && size <= most; i++) {
            char c = text.charAt(i);
            if (c >= 0x80) {
                size += c < 0x800 || Character.isSurrogate(c) ? 1 : 2;
            }
        }
        return size > most;
    }
}
