package dev.typedcodec.problem;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * The kind of a problem. Programs can rely on codes; messages are for people and may be reworded.
 *
 * <pre>{@code
 * Code.TOO_SMALL.id();          // "too_small"
 * Code.fromId("too_small");     // Optional[too_small]
 * }</pre>
 */
public enum Code {
    /** The input is not well-formed in its format. */
    SYNTAX,
    /** The input is larger, deeper or longer than the limits allow. */
    LIMIT,
    /** A required key is absent. */
    MISSING,
    /** A value is {@code null} where its type forbids that. */
    NULL,
    /** A value is of another kind, such as a string in place of a number. */
    TYPE,
    /** A text does not spell a value of its type, such as a date. */
    FORMAT,
    /** A key matches no member. */
    UNKNOWN_KEY,
    /** A key is given twice. */
    DUPLICATE_KEY,
    /** A tag names no variant. */
    UNKNOWN_VARIANT,
    /** Several variants fit equally well. */
    AMBIGUOUS,
    /** A value is below its lower bound. */
    TOO_SMALL,
    /** A value is above its upper bound. */
    TOO_LARGE,
    /** A text or a collection is shorter than allowed. */
    TOO_SHORT,
    /** A text or a collection is longer than allowed. */
    TOO_LONG,
    /** A text does not match its pattern. */
    PATTERN,
    /** A value is not among the allowed ones. */
    NOT_ALLOWED,
    /** A constructor, a hook or a custom constraint refused the value. */
    INVALID;

    private final String id = name().toLowerCase(Locale.ROOT);

    /** The code that an error answer spells this way, if there is one. */
    public static Optional<Code> fromId(String id) {
        return Arrays.stream(values()).filter(code -> code.id.equals(id)).findFirst();
    }

    /** The code as error answers spell it, such as {@code too_small}. */
    public String id() {
        return id;
    }

    /** The same as {@link #id()}. */
    @Override
    public String toString() {
        return id;
    }
}
