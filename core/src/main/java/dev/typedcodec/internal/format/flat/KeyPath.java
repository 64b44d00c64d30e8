package dev.typedcodec.internal.format.flat;

import dev.typedcodec.internal.text.Pointers;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Rejection;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A place in a value, as flat keys spell it: {@code a.b[0].c}, {@code age[min]}, {@code map[a.b]}, {@code ids[]}, or
 * {@code map["a]b"]} with JSON's escapes.
 */
public record KeyPath(List<Segment> segments) {

    /** The value as a whole. */
    public static final KeyPath ROOT = new KeyPath(List.of());

    /**
     * Parses a key. The empty one is {@link #ROOT}.
     *
     * @throws Rejection if the key is malformed; fatal if it has more steps than the limits allow
     */
    public static KeyPath parse(String text, @Nullable Origin origin, Limits limits) {
        KeyPathParser parser = new KeyPathParser(text, origin, limits);
        List<Segment> segments = parser.segments();
        if (segments == null) {
            throw Rejection.of(Code.SYNTAX, "is not a valid path: " + parser.fault(), origin);
        }
        return new KeyPath(segments);
    }

    /** Like {@link #parse}, but an empty or malformed key is one name as a whole, which most likely nobody knows. */
    public static KeyPath parseOrName(String text, @Nullable Origin origin, Limits limits) {
        List<Segment> segments = text.isEmpty() ? null : new KeyPathParser(text, origin, limits).segments();
        return new KeyPath(segments == null ? List.of(new Segment(text, Segment.Form.NAME)) : segments);
    }

    /** The path of an RFC 6901 pointer. A pointer does not tell an index from a key, so every numeral is an index. */
    public static KeyPath fromPointer(String pointer) {
        return new KeyPath(Stream.of(pointer.split("/", -1))
                .skip(1)
                .map(token -> token.replace("~1", "/").replace("~0", "~"))
                .map(key -> Segment.isNumeral(key) ? new Segment(key, Segment.Form.INDEX) : Segment.key(key))
                .toList());
    }

    /** This path and one more step. */
    public KeyPath then(Segment segment) {
        List<Segment> longer = new ArrayList<>(segments);
        longer.add(segment);
        return new KeyPath(longer);
    }

    /** The RFC 6901 pointer, in which {@code []} is {@code -}. */
    public String toPointer() {
        StringBuilder pointer = new StringBuilder();
        for (Segment segment : segments) {
            String token = segment.form() == Segment.Form.APPEND ? "-" : segment.key();
            pointer.append(Pointers.step(token));
        }
        return pointer.toString();
    }

    /** The key that {@link #parse} reads as this path. */
    @Override
    public String toString() {
        String text = segments.stream().map(Segment::toString).collect(Collectors.joining());
        return text.startsWith(".") ? text.substring(1) : text;
    }
}
