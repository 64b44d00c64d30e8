package dev.typedcodec.option;

/**
 * What becomes of a key that matches no member. To keep such keys, give the type a {@code @JsonAnySetter} map.
 *
 * <pre>{@code
 * Codecs.builder().unknownKeys(UnknownKeys.REJECT).build();
 * }</pre>
 */
public enum UnknownKeys {
    /** The key and its value are passed over. */
    IGNORE,
    /** The key is an {@code unknown_key} problem. */
    REJECT
}
