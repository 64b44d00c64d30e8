package dev.typedcodec.internal.format.yaml;

import java.util.HexFormat;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.reader.StreamReader;

/** Spells scalars so that readers of YAML 1.1 and of YAML 1.2 all take them for what they are. */
final class YamlSpelling {

    private static final Pattern KEYWORD = Pattern.compile("(?i)y|n|yes|no|on|off|true|false|null");
    private static final String HARMLESS = " _-./@+=()";

    private YamlSpelling() {}

    /** The string on one line, fit for a key or a value, in block or in flow style. */
    static String string(String text) {
        return isPlain(text) ? text : quoted(text);
    }

    /** YAML 1.1 takes an exponent without a sign for a string. */
    static String number(String literal) {
        int digits = Math.max(literal.indexOf('E'), literal.indexOf('e')) + 1;
        return digits > 0 && Character.isDigit(literal.charAt(digits))
                ? literal.substring(0, digits) + '+' + literal.substring(digits)
                : literal;
    }

    /** Whether a key that is spelled this way needs YAML's explicit form, {@code ? key}. */
    static boolean isLongKey(String spelling) {
        return spelling.length() >= YamlText.LONGEST_IMPLICIT_KEY;
    }

    static String quoted(String text) {
        StringBuilder quoted = new StringBuilder(text.length() + 2).append('"');
        text.codePoints().forEach(point -> {
            switch (point) {
                case '"', '\\' -> quoted.append('\\').append((char) point);
                case '\n' -> quoted.append("\\n");
                case '\r' -> quoted.append("\\r");
                case '\t' -> quoted.append("\\t");
                default -> {
                    if (needsEscape(point)) {
                        quoted.append("\\u").append(HexFormat.of().toHexDigits((char) point));
                    } else {
                        quoted.appendCodePoint(point);
                    }
                }
            }
        });
        return quoted.append('"').toString();
    }

    /** Whether the character is forbidden in YAML, or could break or disguise a line. */
    static boolean needsEscape(int point) {
        return switch (Character.getType(point)) {
            case Character.CONTROL, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR -> true;
            case Character.FORMAT -> Character.isBmpCodePoint(point);
            default -> !StreamReader.isPrintable(point);
        };
    }

    private static boolean isPlain(String text) {
        return !text.isEmpty()
                && (Character.isLetter(text.codePointAt(0)) || text.charAt(0) == '/')
                && !text.endsWith(" ")
                && text.codePoints().allMatch(point -> Character.isLetterOrDigit(point) || HARMLESS.indexOf(point) >= 0)
                && !KEYWORD.matcher(text).matches();
    }
}
