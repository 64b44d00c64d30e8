package dev.typedcodec.internal.bind.shortcut;

import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Key;
import dev.typedcodec.spi.Keys;

/**
 * An input that can match and lend text where it lies. The static methods work on any input. It is a class, since the
 * JVM tests for one in constant time.
 */
public abstract class ShortcutInput implements Input {

    /** The next value as a string that is valid only until the input is used again. */
    public static CharSequence readChars(Input in) {
        return in instanceof ShortcutInput shortcut ? shortcut.readChars() : in.readString();
    }

    /**
     * Consumes the next value if it is a string that is one of these names, and gives that name's index. A negative
     * answer consumes nothing, and may also mean that the format cannot tell.
     */
    public static int readName(Input in, Keys names) {
        return in instanceof ShortcutInput shortcut ? shortcut.readName(names) : Keys.UNKNOWN;
    }

    /**
     * Looks into the next value, an object, for a variant's tag, and consumes nothing. That spares the caller from
     * buffering an object whose tag comes late.
     *
     * @return the index in {@code names} of the tag's string, or a negative number for "not found" or "cannot tell"
     */
    public static int peekTag(Input in, Key tag, Keys names) {
        return in instanceof ShortcutInput shortcut ? shortcut.peekTag(tag, names) : Keys.UNKNOWN;
    }

    protected abstract CharSequence readChars();

    protected abstract int readName(Keys names);

    protected abstract int peekTag(Key tag, Keys names);
}
