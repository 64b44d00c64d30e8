package dev.typedcodec.internal.model;

/**
 * How the variants of a type name themselves.
 *
 * @param key the tag's key; in the wrapping styles, unused
 * @param visible whether a member with the tag's key is given the tag
 */
public record Tagging(Style style, String key, boolean visible) {

    public enum Style {
        /** <code>{"type": "sgd", "lr": 0.1}</code>. */
        PROPERTY,
        /** <code>{"sgd": {"lr": 0.1}}</code>. */
        WRAPPER_OBJECT,
        /** <code>["sgd", {"lr": 0.1}]</code>. */
        WRAPPER_ARRAY,
        /** No tag is written or read. */
        NONE
    }

    public boolean wraps() {
        return style == Style.WRAPPER_OBJECT || style == Style.WRAPPER_ARRAY;
    }
}
