package dev.typedcodec.internal.schema;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Regular expressions as JSON Schema has them: in JavaScript's dialect, and matched anywhere unless anchored. */
final class Patterns {
    /** Inline flags, atomic groups, possessive quantifiers, nested classes, and escapes that only Java knows. */
    private static final Pattern JAVA_ONLY =
            Pattern.compile("\\(\\?[a-zA-Z>-]|[*+?}]\\+|&&|\\\\[AaeGHhNQRVvXZz0]|\\\\x\\{"
                    + "|\\\\[pP](?!\\{(?:[LMNPSZC][a-z]?)})|\\[[^\\]]*\\[");

    private Patterns() {}

    /** The pattern for a text that must match as a whole, or {@code null} if JavaScript would read it otherwise. */
    static @Nullable String whole(Pattern pattern) {
        String text = pattern.pattern();
        // What is escaped, or stands in a simple class, has no special meaning.
        String structure = text.replaceAll("\\\\\\p{Punct}", "_").replaceAll("\\[[^\\[\\]\\\\&]*]", "_");
        if (pattern.flags() != 0
                || JAVA_ONLY
                        .matcher(structure.replaceAll("(\\\\[pP]\\{\\w+})\\+", "$1"))
                        .find()) {
            return null;
        }
        if (structure.contains("|")) {
            return "^(?:" + text + ")$";
        }
        return (structure.startsWith("^") ? "" : "^") + text + (structure.endsWith("$") ? "" : "$");
    }

    static String literally(List<String> texts) {
        return texts.stream().map(Patterns::escaped).collect(Collectors.joining("|", "^(?:", ")$"));
    }

    /** Matches the names in any letter case, and with or without separators. */
    static String relaxed(List<String> names) {
        return names.stream().map(Patterns::relaxed).distinct().collect(Collectors.joining("|", "^(?:", ")$"));
    }

    private static String relaxed(String name) {
        return name.codePoints()
                .filter(c -> c != '-' && c != '_')
                .mapToObj(c -> Character.toLowerCase(c) == Character.toUpperCase(c)
                        ? escaped(Character.toString(c))
                        : "[" + Character.toString(Character.toLowerCase(c))
                                + Character.toString(Character.toUpperCase(c)) + "]")
                .collect(Collectors.joining("[-_]?"));
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\\\^$.*+?()\\[\\]{}|]", "\\\\$0");
    }
}
