package dev.typedcodec.internal.format.json;

import static dev.typedcodec.internal.format.json.Lexemes.byteAt;
import static dev.typedcodec.internal.format.json.Lexemes.endOfDigits;
import static dev.typedcodec.internal.format.json.Lexemes.endOfSpace;
import static dev.typedcodec.internal.format.json.Lexemes.isDigit;

import dev.typedcodec.internal.bind.tree.OverLimit;
import dev.typedcodec.internal.format.Utf8;
import dev.typedcodec.internal.format.Words;
import java.util.Arrays;

/**
 * Walks over JSON without making values or recursing, and throws at the first fault. Each method takes the offset of a
 * part's first byte, and gives the offset after its last.
 */
final class JsonGrammar {

    private final JsonDocument document;
    private final byte[] bytes;
    private final SyntaxFaults faults;

    /** The bracket that will close each object and list that is open. */
    private byte[] closers = new byte[16];

    JsonGrammar(JsonDocument document) {
        this.document = document;
        this.bytes = document.bytes;
        this.faults = new SyntaxFaults(document);
    }

    void checkDocument() {
        int start = endOfSpace(bytes, 0);
        if (start == bytes.length) {
            throw faults.empty(start);
        }
        int end = endOfSpace(bytes, endOfValue(start, 0));
        if (end < bytes.length) {
            throw faults.afterDocument(end);
        }
    }

    /** The end of a value that lies inside {@code depth} objects and lists. */
    int endOfValue(int from, int depth) {
        int first = byteAt(bytes, from);
        return first == '{' || first == '[' ? endOfContainer(from, depth) : endOfScalar(from);
    }

    int endOfScalar(int at) {
        int first = byteAt(bytes, at);
        if (first == '"') {
            return endOfString(at);
        }
        if (first == '-' || isDigit(first)) {
            return endOfNumber(at);
        }
        long word = Words.at(bytes, at);
        if ((int) word == Lexemes.NULL || (int) word == Lexemes.TRUE) {
            return at + 4;
        }
        if ((word & Lexemes.FIVE_BYTES) == Lexemes.FALSE) {
            return at + 5;
        }
        throw faults.noValue(at);
    }

    int endOfString(int quote) {
        int at = quote + 1;
        while (true) {
            at = Lexemes.endOfPlainText(bytes, at);
            int b = byteAt(bytes, at);
            if (b == '"') {
                return at + 1;
            }
            if (b == '\\' && Lexemes.escapeAt(bytes, at) != Lexemes.NO_ESCAPE) {
                at = Lexemes.endOfEscape(bytes, at);
            } else {
                int point = Utf8.wideCharacterAt(bytes, at);
                if (point == Utf8.MALFORMED) {
                    throw faults.inString(quote, at);
                }
                at += Utf8.width(point);
            }
        }
    }

    /** Where the value starts, given the end of its key. */
    int afterColon(int endOfKey) {
        int colon = endOfSpace(bytes, endOfKey);
        if (byteAt(bytes, colon) != ':') {
            throw faults.noColon(colon);
        }
        return endOfSpace(bytes, colon + 1);
    }

    private int endOfContainer(int from, int depth) {
        int open = 0;
        int at = from;
        while (true) {
            int first = byteAt(bytes, at);
            if (first == '{' || first == '[') {
                push(at, open++, depth);
                at = endOfSpace(bytes, at + 1);
                if (byteAt(bytes, at) != closers[open - 1]) {
                    at = first == '{' ? afterKey(at) : at;
                    continue;
                }
            } else {
                at = endOfSpace(bytes, endOfScalar(at));
            }
            while (byteAt(bytes, at) == closers[open - 1]) {
                if (--open == 0) {
                    return at + 1;
                }
                at = endOfSpace(bytes, at + 1);
            }
            at = afterComma(at, closers[open - 1]);
        }
    }

    private void push(int at, int open, int depth) {
        if (depth + open >= document.limits.maxDepth()) {
            throw OverLimit.depth(document.limits, document.positions().at(at));
        }
        if (open == closers.length) {
            closers = Arrays.copyOf(closers, 2 * open);
        }
        closers[open] = (byte) (bytes[at] == '{' ? '}' : ']');
    }

    private int afterComma(int comma, byte closer) {
        if (byteAt(bytes, comma) != ',') {
            throw faults.noComma(comma, (char) closer);
        }
        int next = endOfSpace(bytes, comma + 1);
        if (byteAt(bytes, next) == closer) {
            throw faults.trailingComma(comma, (char) closer);
        }
        return closer == '}' ? afterKey(next) : next;
    }

    private int afterKey(int at) {
        if (byteAt(bytes, at) != '"') {
            throw faults.noKey(at);
        }
        return afterColon(endOfString(at));
    }

    private int endOfNumber(int from) {
        int whole = bytes[from] == '-' ? from + 1 : from;
        int at = endOfRequiredDigits(whole);
        if (bytes[whole] == '0' && at > whole + 1) {
            throw faults.leadingZero(from);
        }
        if (byteAt(bytes, at) == '.') {
            at = endOfRequiredDigits(at + 1);
        }
        if ((byteAt(bytes, at) | ' ') == 'e') {
            int sign = byteAt(bytes, at + 1);
            at = endOfRequiredDigits(sign == '+' || sign == '-' ? at + 2 : at + 1);
        }
        if (at - from > document.limits.maxNumberLength()) {
            throw OverLimit.number(document.limits, document.positions().at(from));
        }
        return at;
    }

    private int endOfRequiredDigits(int from) {
        int end = endOfDigits(bytes, from);
        if (end == from) {
            throw faults.noDigit(from);
        }
        return end;
    }
}
