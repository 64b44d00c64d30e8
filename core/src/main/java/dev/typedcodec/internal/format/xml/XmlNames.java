package dev.typedcodec.internal.format.xml;

import com.ctc.wstx.io.WstxInputData;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns any key into an XML name and back. A character that no name may hold is spelled {@code _xHHHH_}, as in SQL/XML
 * and .NET, so the key {@code 7} is {@code _x0037_}.
 */
final class XmlNames {

    /** The name of an element of a list that has no member's name to take. */
    static final String ITEM = "item";

    /**
     * The target of the processing instruction that marks a list where the elements alone would not show one. Other
     * readers pass over it. With a name, it says that the elements of that name are a list, however few they are;
     * without one, that the enclosing element's children are.
     */
    static final String LIST_MARK = "list";

    private static final String EMPTY = "_x_";
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private XmlNames() {}

    static String encode(String key) {
        if (key.isEmpty()) {
            return EMPTY;
        }
        if (!key.contains("_x") && isName(key)) {
            return key;
        }
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < key.length(); i++) {
            char c = key.charAt(i);
            if (isName(i == 0 ? String.valueOf(c) : "a" + c) && !looksEscaped(key, i)) {
                name.append(c);
            } else {
                name.append("_x")
                        .append(HexFormat.of().withUpperCase().toHexDigits(c))
                        .append('_');
            }
        }
        return name.toString();
    }

    static String decode(String name) {
        if (!name.contains("_x")) {
            return name;
        }
        return name.equals(EMPTY)
                ? ""
                : ESCAPE.matcher(name)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(escape.group(1)))));
    }

    /** The closing underscore is not asked for, since the escape of the next character would supply it. */
    private static boolean looksEscaped(String key, int start) {
        int end = start + "_xHHHH".length();
        return key.startsWith("_x", start)
                && (key.equals(EMPTY)
                        || (end < key.length()
                                && key.substring(start + 2, end).chars().allMatch(HexFormat::isHexDigit)));
    }

    private static boolean isName(String text) {
        return WstxInputData.findIllegalNameChar(text, true, false) < 0;
    }
}
