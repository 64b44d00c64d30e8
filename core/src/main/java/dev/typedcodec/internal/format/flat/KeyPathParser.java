package dev.typedcodec.internal.format.flat;

import dev.typedcodec.internal.bind.tree.OverLimit;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Origin;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits a key into its steps. Queries are full of keys that are no paths, so a fault is no exception here. */
final class KeyPathParser {

    private static final String ESCAPES = "\"\\/bfnrt";
    private static final String ESCAPED = "\"\\/\b\f\n\r\t";
    private static final int HEX_DIGITS = 4;

    private final String text;
    private final @Nullable Origin origin;
    private final Limits limits;
    private int position;
    private String fault = "";

    KeyPathParser(String text, @Nullable Origin origin, Limits limits) {
        this.text = text;
        this.origin = origin;
        this.limits = limits;
    }

    /** The steps, or {@code null} if the key has a {@link #fault()}. */
    @Nullable
    List<Segment> segments() {
        List<Segment> segments = new ArrayList<>(2);
        while (position < text.length()) {
            Segment segment = skip("[") ? bracketed() : name();
            if (segment == null) {
                requireDepth(text.chars().filter(c -> c == '.' || c == '[').count());
                return null;
            }
            segments.add(segment);
            requireDepth(segments.size());
        }
        return segments;
    }

    String fault() {
        return fault;
    }

    private @Nullable Segment name() {
        if (position > 0 && !skip(".")) {
            return fail("expected . or [");
        }
        int start = position;
        while (position < text.length() && !endsName(text.charAt(position))) {
            position++;
        }
        return position == start
                ? fail("expected a name")
                : new Segment(text.substring(start, position), Segment.Form.NAME);
    }

    private @Nullable Segment bracketed() {
        if (skip("\"")) {
            return quoted();
        }
        int end = text.indexOf(']', position);
        if (end < 0) {
            position = text.length();
            return fail("expected ]");
        }
        String key = text.substring(position, end);
        position = end + 1;
        if (key.isEmpty()) {
            return new Segment(key, Segment.Form.APPEND);
        }
        return new Segment(key, Segment.isNumeral(key) ? Segment.Form.INDEX : Segment.Form.BRACKETED);
    }

    private @Nullable Segment quoted() {
        StringBuilder key = new StringBuilder();
        while (position < text.length() && text.charAt(position) != '"') {
            int c = skip("\\") ? escape() : text.charAt(position++);
            if (c < 0) {
                return fail("unknown escape");
            }
            key.append((char) c);
        }
        return skip("\"]") ? new Segment(key.toString(), Segment.Form.QUOTED) : fail("expected \"]");
    }

    /** The character that the text after a backslash stands for, or -1. */
    private int escape() {
        if (skip("u")) {
            int end = position + HEX_DIGITS;
            if (end > text.length() || !text.substring(position, end).chars().allMatch(HexFormat::isHexDigit)) {
                return -1;
            }
            position = end;
            return HexFormat.fromHexDigits(text, end - HEX_DIGITS, end);
        }
        int known = position < text.length() ? ESCAPES.indexOf(text.charAt(position++)) : -1;
        return known < 0 ? -1 : ESCAPED.charAt(known);
    }

    private boolean skip(String expected) {
        boolean found = text.startsWith(expected, position);
        position += found ? expected.length() : 0;
        return found;
    }

    private void requireDepth(long steps) {
        if (steps > limits.maxDepth()) {
            throw OverLimit.depth(limits, origin);
        }
    }

    private @Nullable Segment fail(String cause) {
        fault = cause + " at character " + (position + 1);
        return null;
    }

    private static boolean endsName(char c) {
        return c == '.' || c == '[' || c == ']';
    }
}
