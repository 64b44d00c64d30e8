package dev.typedcodec.internal.model;

import java.util.List;

/**
 * The tag that an object holds among its own keys.
 *
 * @param names the name that is written, and then others that are read
 */
public record Tag(Tagging tagging, List<String> names) {

    public String key() {
        return tagging.key();
    }

    public String name() {
        return names.get(0);
    }
}
