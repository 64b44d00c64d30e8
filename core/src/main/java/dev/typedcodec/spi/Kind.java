package dev.typedcodec.spi;

/**
 * What the next value of an {@link Input} is.
 *
 * <pre>{@code
 * return input.peek() == Kind.NUMBER ? Id.of(input.readLong()) : Id.parse(input.readString());
 * }</pre>
 */
public enum Kind {
    /** Keys with values. */
    OBJECT,
    /** Values in order. */
    LIST,
    /** A string, and nothing else. */
    STRING,
    /** A number, and nothing else. */
    NUMBER,
    /** True or false. */
    BOOLEAN,
    /** Raw bytes. */
    BYTES,
    /** No value. */
    NULL,
    /** A scalar in a format that does not mark kinds, such as a query: the declared type decides what it is. */
    TEXT
}
