package dev.typedcodec.spring.internal.reactive;

import dev.typedcodec.internal.bind.tree.OverLimit;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Rejection;
import java.io.ByteArrayOutputStream;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a stream of JSON into its elements: those of one array, or values that follow each other, as in NDJSON. It holds
 * one element at a time, and finds only where each ends. Whether an element is well-formed is for its reader to say.
 */
final class JsonSplitter {
    private enum Expecting {
        START,
        FIRST_ELEMENT,
        ELEMENT,
        COMMA,
        NOTHING,
        VALUE
    }

    private final boolean opensArray;
    private final Limits limits;
    private final ByteArrayOutputStream held = new ByteArrayOutputStream();

    private Expecting expecting = Expecting.START;
    private @Nullable Origin start;
    private boolean bare;
    private boolean inString;
    private boolean escaped;
    private int depth;
    private long index;
    private long line = 1;
    private long column = 1;

    /** {@code opensArray} is false where an array is one element, and not the stream itself. */
    JsonSplitter(boolean opensArray, Limits limits) {
        this.opensArray = opensArray;
        this.limits = limits;
    }

    /**
     * Takes the next bytes, in UTF-8, and hands on each element that they complete.
     *
     * @throws CodecException if an element is too large, or the array around the elements is broken
     */
    void feed(byte[] bytes, Consumer<StreamElement> elements) {
        int from = 0;
        for (int i = 0; i < bytes.length; i++) {
            byte next = bytes[i];
            if (start != null && bare && endsBareValue(next)) {
                elements.accept(complete(bytes, from, i));
            }
            if (start == null && startsElement(next)) {
                start = position();
                bare = next != '{' && next != '[' && next != '"';
                from = i;
            }
            if (start != null && !bare && closes(next)) {
                elements.accept(complete(bytes, from, i + 1));
            }
            if (next == '\n') {
                line++;
                column = 1;
            } else if ((next & 0xC0) != 0x80) {
                column++;
            }
        }
        if (start != null) {
            hold(bytes, from, bytes.length);
        }
    }

    /** Takes the end of the stream. */
    void finish(Consumer<StreamElement> elements) {
        if (start != null) {
            elements.accept(complete(new byte[0], 0, 0));
        }
        if (expecting != Expecting.START && expecting != Expecting.VALUE && expecting != Expecting.NOTHING) {
            throw syntax("the list is not closed");
        }
    }

    private boolean startsElement(byte next) {
        if (isSpace(next)) {
            return false;
        }
        switch (expecting) {
            case START -> {
                expecting = opensArray && next == '[' ? Expecting.FIRST_ELEMENT : Expecting.VALUE;
                return expecting == Expecting.VALUE;
            }
            case COMMA -> {
                if (next != ',' && next != ']') {
                    throw syntax("expected a comma or the end of the list");
                }
                expecting = next == ',' ? Expecting.ELEMENT : Expecting.NOTHING;
                return false;
            }
            case NOTHING -> throw syntax("there is text after the document");
            case VALUE -> {
                return true;
            }
            default -> {
                if (next == ']' && expecting == Expecting.ELEMENT) {
                    throw syntax("a trailing comma is not allowed");
                }
                expecting = next == ']' ? Expecting.NOTHING : Expecting.COMMA;
                return next != ']';
            }
        }
    }

    private boolean closes(byte next) {
        if (inString) {
            inString = escaped || next != '"';
            escaped = !escaped && next == '\\';
        } else if (next == '"') {
            inString = true;
        } else if (next == '{' || next == '[') {
            depth++;
        } else if (next == '}' || next == ']') {
            depth--;
        }
        // No string holds a line break, and nothing may be this deep: the reader can already say what is wrong.
        return inString ? next == '\n' : depth == 0 || depth > limits.maxDepth();
    }

    private StreamElement complete(byte[] bytes, int from, int to) {
        hold(bytes, from, to);
        StreamElement element = new StreamElement(held.toByteArray(), index++, Objects.requireNonNull(start));
        held.reset();
        start = null;
        inString = false;
        depth = 0;
        return element;
    }

    private void hold(byte[] bytes, int from, int to) {
        if ((long) held.size() + to - from > limits.maxSize()) {
            throw StreamElement.placed(OverLimit.size(limits).toException(), index, position());
        }
        held.write(bytes, from, to - from);
    }

    private Origin position() {
        return Origin.at((int) Math.min(line, Integer.MAX_VALUE), (int) Math.min(column, Integer.MAX_VALUE));
    }

    private CodecException syntax(String cause) {
        return Rejection.fatal(Code.SYNTAX, "invalid JSON at " + position() + ": " + cause, position())
                .toException();
    }

    private static boolean endsBareValue(byte next) {
        return isSpace(next) || next == ',' || next == ']' || next == '{' || next == '[' || next == '"';
    }

    private static boolean isSpace(byte next) {
        return next == ' ' || next == '\n' || next == '\r' || next == '\t';
    }
}
