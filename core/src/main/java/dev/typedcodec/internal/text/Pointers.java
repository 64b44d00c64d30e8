package dev.typedcodec.internal.text;

/** Spells RFC 6901 pointers. */
public final class Pointers {

    private Pointers() {}

    /** The part of a pointer that leads to the value under this key, such as {@code /a~1b} for {@code a/b}. */
    public static String step(String key) {
        return "/" + key.replace("~", "~0").replace("/", "~1");
    }
}
