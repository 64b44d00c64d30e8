package dev.typedcodec.internal.format.json;

import static dev.typedcodec.internal.format.json.Lexemes.byteAt;
import static dev.typedcodec.internal.format.json.Lexemes.isDigit;

import dev.typedcodec.internal.format.Utf8;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Rejection;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Names the likely cause of each break in the grammar. No message holds any of the input, which may be secret. */
final class SyntaxFaults {

    private static final String CUT_OFF = "the input ends before the document is complete";
    private static final String NOT_UTF8 = "the bytes are not UTF-8";
    private static final String NOT_FINITE = "NaN and Infinity are not numbers in JSON; put them in double quotes";
    private static final String DECIMAL_COMMA = "a number must not hold a comma; decimals follow a point, as in 1.5";
    private static final Set<String> LITERALS = Set.of("true", "false", "null");
    private static final int LONGEST_WORD = 10;

    private final JsonDocument document;
    private final byte[] bytes;

    SyntaxFaults(JsonDocument document) {
        this.document = document;
        this.bytes = document.bytes;
    }

    Rejection empty(int at) {
        return fault(at, "the input is empty");
    }

    Rejection afterDocument(int at) {
        return isDecimalComma(at) ? fault(at, DECIMAL_COMMA) : unexpected(at, "there is more text after the document");
    }

    Rejection noValue(int at) {
        int first = byteAt(bytes, at);
        String word = wordAt(at);
        if (word.equals("NaN") || word.equals("Infinity")) {
            return fault(at, NOT_FINITE);
        }
        if (at + word.length() == bytes.length && LITERALS.stream().anyMatch(literal -> literal.startsWith(word))) {
            return fault(bytes.length, CUT_OFF);
        }
        if (LITERALS.contains(word.toLowerCase(Locale.ROOT))) {
            return fault(at, "true, false and null must be in lower case");
        }
        if ((first == '`' || first == '<') && at == Lexemes.endOfSpace(bytes, 0)) {
            return fault(at, "the input starts like " + (first == '`' ? "a code fence in Markdown" : "XML or HTML"));
        }
        if (first == '+' || first == '.') {
            return fault(at, "a number must start with a digit or a minus sign");
        }
        return unexpected(at, word.isEmpty() ? "expected a value" : "expected a value; text must be in double quotes");
    }

    Rejection noKey(int at) {
        if (at > 0 && isDecimalComma(at - 1) && !isFollowedByColon(Lexemes.endOfDigits(bytes, at))) {
            return fault(at - 1, DECIMAL_COMMA);
        }
        return unexpected(at, "expected a key in double quotes");
    }

    Rejection noColon(int at) {
        return unexpected(at, "expected a colon after the key");
    }

    Rejection noComma(int at, char closer) {
        return unexpected(at, "expected a comma or " + closer);
    }

    Rejection trailingComma(int at, char closer) {
        return fault(at, "a trailing comma is not allowed before " + closer);
    }

    Rejection leadingZero(int at) {
        return fault(at, "a number must not have a leading zero");
    }

    Rejection noDigit(int at) {
        if (bytes[at - 1] == '-' && wordAt(at).equals("Infinity")) {
            return fault(at - 1, NOT_FINITE);
        }
        return fault(at, at == bytes.length ? CUT_OFF : "expected a digit in the number");
    }

    Rejection inString(int quote, int at) {
        int b = byteAt(bytes, at);
        if (at == bytes.length || (b == '\\' && at + 1 == bytes.length)) {
            return fault(quote, "the input ends before the string that starts here is closed");
        }
        if (b == '\\') {
            return bytes[at + 1] == 'u'
                    ? fault(at, "a \\u escape must have four hexadecimal digits")
                    : fault(at, "unknown escape in a string; a backslash is written as \\\\");
        }
        if (b == '\n' || b == '\r') {
            return fault(at, "a line break in a string must be escaped; is a closing quote missing?");
        }
        return fault(at, b < 0 ? NOT_UTF8 : "a control character in a string must be escaped");
    }

    private Rejection unexpected(int at, String expectation) {
        String evident = evidentCause(at);
        return fault(at, evident != null ? evident : expectation);
    }

    /** What is wrong with this character wherever it stands outside a string. */
    private @Nullable String evidentCause(int at) {
        if (at == bytes.length) {
            return CUT_OFF;
        }
        int b = bytes[at];
        int next = byteAt(bytes, at + 1);
        if (b == '#' || (b == '/' && (next == '/' || next == '*'))) {
            return "comments are not allowed";
        }
        int point = b >= 0 ? b : Utf8.wideCharacterAt(bytes, at);
        if (point == Utf8.MALFORMED) {
            return NOT_UTF8;
        }
        if (point == '\'') {
            return "single quotes are not allowed; use double quotes";
        }
        return switch (Character.getType(point)) {
            case Character.INITIAL_QUOTE_PUNCTUATION, Character.FINAL_QUOTE_PUNCTUATION ->
                "typographic quotes are not allowed; use plain double quotes";
            case Character.CONTROL, Character.FORMAT, Character.SPACE_SEPARATOR ->
                "an invisible character, such as a no-break space, is not allowed outside a string";
            default -> null;
        };
    }

    private boolean isDecimalComma(int at) {
        return at > 0 && bytes[at] == ',' && isDigit(bytes[at - 1]) && isDigit(byteAt(bytes, at + 1));
    }

    private boolean isFollowedByColon(int at) {
        return byteAt(bytes, Lexemes.endOfSpace(bytes, at)) == ':';
    }

    private String wordAt(int from) {
        int end = from;
        while (end - from < LONGEST_WORD && Character.isLetter(byteAt(bytes, end))) {
            end++;
        }
        return new String(bytes, from, end - from, StandardCharsets.US_ASCII);
    }

    private Rejection fault(int at, String cause) {
        Origin origin = document.positions().at(at);
        String place = "line " + origin.line() + ", column " + origin.column();
        return Rejection.fatal(Code.SYNTAX, "invalid JSON at " + place + ": " + cause, origin);
    }
}
