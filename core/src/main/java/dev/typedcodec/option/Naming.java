package dev.typedcodec.option;

/**
 * How a member's Java name is spelled as a key. Each constant gives the same keys as Jackson's strategy of that name.
 *
 * <pre>{@code
 * Codecs.builder().naming(Naming.SNAKE_CASE).build();
 * }</pre>
 */
public enum Naming {
    /** {@code firstName}: the name as it is declared. */
    LOWER_CAMEL_CASE,
    /** {@code FirstName}. */
    UPPER_CAMEL_CASE,
    /** {@code first_name}. */
    SNAKE_CASE,
    /** {@code FIRST_NAME}. */
    UPPER_SNAKE_CASE,
    /** {@code first-name}. */
    KEBAB_CASE,
    /** {@code firstname}. */
    LOWER_CASE,
    /** {@code first.name}. */
    LOWER_DOT_CASE
}
