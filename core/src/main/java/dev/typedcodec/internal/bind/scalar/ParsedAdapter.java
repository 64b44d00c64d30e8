package dev.typedcodec.internal.bind.scalar;

import dev.typedcodec.problem.Code;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Output;
import java.time.DateTimeException;
import java.util.function.Function;

/** A scalar that is spelled as a string. The parser's own message is dropped, since it quotes the input. */
record ParsedAdapter<T>(String expected, Function<String, T> parser, Function<T, String> printer)
        implements Adapter<T> {

    /** The next value's text, for a type that says better than "a string" what it expects. */
    static CharSequence text(Input in, String expected) {
        Kind kind = in.peek();
        if (kind != Kind.STRING && kind != Kind.TEXT) {
            throw in.mismatch(expected);
        }
        return in.readChars();
    }

    @Override
    public T read(Input in) {
        String text = text(in, expected).toString();
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException | DateTimeException | ArithmeticException e) {
            throw in.reject(Code.FORMAT, "must be " + expected);
        }
    }

    @Override
    public void write(Output out, T value) {
        out.writeString(printer.apply(value));
    }
}
