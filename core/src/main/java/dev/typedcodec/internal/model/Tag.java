package dev.typedcodec.internal.model;

import dev.typedcodec.internal.text.Spelling;
import java.util.List;

/**
 * The tag that an object holds among its own keys.
 *
 * @param names the name that is written, and then others that are read
 */
public record Tag(Tagging tagging, List<String> names) {

    /** Whether a text is one of these names. In a text source, letter case and separators do not matter. */
    public static boolean matches(List<String> names, String text, boolean relaxed) {
        return names.contains(text)
                || (relaxed && names.stream().map(Spelling::relaxed).anyMatch(Spelling.relaxed(text)::equals));
    }

    public String key() {
        return tagging.key();
    }

    public String name() {
        return names.get(0);
    }
}
