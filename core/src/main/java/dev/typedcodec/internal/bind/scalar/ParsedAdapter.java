package dev.typedcodec.internal.bind.scalar;

import dev.typedcodec.internal.bind.shortcut.ShortcutInput;
import dev.typedcodec.problem.Code;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Output;
import java.time.DateTimeException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A scalar that is spelled as a string. The parser's own message is dropped, since it quotes the input. */
record ParsedAdapter<T>(String expected, Function<String, T> parser, Function<T, String> printer)
        implements Adapter<T> {

    /** The next value's text, for a type that says better than "a string" what it expects. */
    static CharSequence text(Input in, String expected) {
        Kind kind = in.peek();
        if (kind != Kind.STRING && kind != Kind.TEXT) {
            throw in.mismatch(expected);
        }
        return ShortcutInput.readChars(in);
    }

    /** Like {@link #text}, without the layout that a text source such as XML may put around a value. */
    static CharSequence token(Input in, String expected) {
        return in.peek() == Kind.TEXT ? in.readText().strip() : text(in, expected);
    }

    @Override
    public T read(Input in) {
        boolean mayHaveLayout = in.peek() == Kind.TEXT;
        String text = text(in, expected).toString();
        // A space can be part of a path or a character, so the text is first tried as it is.
        T value = parse(text);
        if (value == null && mayHaveLayout) {
            value = parse(text.strip());
        }
        if (value == null) {
            throw in.reject(Code.FORMAT, "must be " + expected);
        }
        return value;
    }

    @Override
    public void write(Output out, T value) {
        out.writeString(printer.apply(value));
    }

    private @Nullable T parse(String text) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException | DateTimeException | ArithmeticException e) {
            return null;
        }
    }
}
