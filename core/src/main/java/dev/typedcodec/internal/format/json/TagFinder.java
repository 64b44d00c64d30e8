package dev.typedcodec.internal.format.json;

import static dev.typedcodec.internal.format.json.Lexemes.byteAt;
import static dev.typedcodec.internal.format.json.Lexemes.endOfSpace;

import dev.typedcodec.spi.Keys;

/**
 * Looks ahead in an object for a variant's tag. Where tags come last at every level, the innermost bytes would be passed
 * once for each level, so it stops looking after a few times the document's size, and leaves the caller to buffer.
 */
final class TagFinder {

    /** About where passing over bytes again comes to cost more than buffering them once. */
    private static final int MOST_PASSES = 8;

    private final JsonDocument document;
    private final byte[] bytes;
    private long budget;

    TagFinder(JsonDocument document) {
        this.document = document;
        this.bytes = document.bytes;
        this.budget = (long) MOST_PASSES * bytes.length;
    }

    /** The index of the tag's name, or {@link Keys#UNKNOWN}, for an object inside {@code depth} others. */
    int find(int brace, int depth, KeyBytes tag, KeyTable names) {
        int at = endOfSpace(bytes, brace + 1);
        if (tag.isWithColonAt(bytes, at)) {
            return names.indexAt(bytes, endOfSpace(bytes, at + tag.length));
        }
        int value = findLate(at, depth + 1, tag);
        return value < 0 ? Keys.UNKNOWN : names.indexAt(bytes, value);
    }

    private int findLate(int firstKey, int depth, KeyBytes tag) {
        JsonGrammar grammar = document.grammar();
        int at = firstKey;
        while (byteAt(bytes, at) == '"') {
            // A key with an escape may be the tag in another spelling.
            int quote = Lexemes.endOfUnescapedText(bytes, at + 1);
            if (quote + 2 - at == tag.length && tag.isAt(bytes, at)) {
                return grammar.afterColon(quote + 1);
            }
            if (budget < 0 || byteAt(bytes, quote) != '"') {
                break;
            }
            int comma = endOfSpace(bytes, pass(grammar.afterColon(quote + 1), depth));
            int next = byteAt(bytes, comma) == ',' ? endOfSpace(bytes, comma + 1) : -1;
            budget -= Math.max(comma, next) - at;
            if (next < 0) {
                break;
            }
            at = next;
        }
        return -1;
    }

    /** The end of a value. Plain strings and digits take a shortcut, since they are checked when they are read. */
    private int pass(int value, int depth) {
        int first = byteAt(bytes, value);
        if (first == '"') {
            int stop = Lexemes.endOfPlainText(bytes, value + 1);
            return byteAt(bytes, stop) == '"' ? stop + 1 : document.grammar().endOfString(value);
        }
        int digits = Lexemes.endOfDigits(bytes, value);
        return digits > value && byteAt(bytes, digits) == ','
                ? digits
                : document.grammar().endOfValue(value, depth);
    }
}
