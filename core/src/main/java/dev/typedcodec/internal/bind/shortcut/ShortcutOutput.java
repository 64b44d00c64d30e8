package dev.typedcodec.internal.bind.shortcut;

import dev.typedcodec.spi.Output;
import java.nio.charset.StandardCharsets;

/** An output that can copy text which needs no escapes. The static method works on any output. */
public abstract class ShortcutOutput implements Output {

    /** Writes a string of printable ASCII without quotes or backslashes, such as a date, from a buffer's start. */
    public static void writeAscii(Output out, byte[] characters, int length) {
        if (out instanceof ShortcutOutput shortcut) {
            shortcut.writeAscii(characters, length);
        } else {
            out.writeString(new String(characters, 0, length, StandardCharsets.ISO_8859_1));
        }
    }

    protected abstract void writeAscii(byte[] characters, int length);
}
