package dev.typedcodec.spi;

/**
 * What a format cannot spell, and so what an absent or blank value means in it.
 *
 * <pre>{@code
 * public Dialect dialect() {
 *     return Dialect.SPARSE;   // this format has no way to write an empty list
 * }
 * }</pre>
 */
public enum Dialect {
    /** Spells everything, as JSON does. */
    COMPLETE,
    /**
     * Cannot spell "empty", like properties and XML. An absent collection that may not be null is empty, and an absent
     * record is built if all of its members can be absent.
     */
    SPARSE,
    /** Is {@link #SPARSE}, and a blank value counts as absent unless it is read as a string. */
    QUERY,
    /** Is a {@link #QUERY} from an HTML form, where an absent boolean is an unticked checkbox. */
    FORM
}
