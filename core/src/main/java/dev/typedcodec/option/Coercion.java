package dev.typedcodec.option;

/**
 * Whether a format that marks its scalars' kinds, such as JSON, may give one kind where another is declared.
 *
 * <pre>{@code
 * Codecs.builder().coercion(Coercion.LENIENT).build().of(int.class).fromJson("\"5\"");   // 5
 * }</pre>
 */
public enum Coercion {
    /** {@code "5"} is no number and {@code 5} is no string. */
    STRICT,
    /**
     * Whatever loses nothing is converted: a scalar is read from its text, an enum's name matches in any letter case,
     * and 0 and 1 are booleans. {@code 1.5} is still no {@code int}.
     */
    LENIENT
}
