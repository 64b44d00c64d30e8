package dev.typedcodec.problem;

import java.io.Serializable;

/**
 * Where a value was written: a position in a document, a file, an argument or a variable.
 *
 * <pre>{@code
 * new Origin("application.yml", 7, 11).toString();   // application.yml:7:11
 * Origin.at(3, 1).toString();                        // line 3, column 1
 * }</pre>
 *
 * @param source what holds the value, such as a file's name; empty for a document without a name
 * @param line counted from 1, or 0 where the source has no lines
 * @param column counted from 1, or 0 where the source has no lines
 */
public record Origin(String source, int line, int column) implements Serializable {

    /** A source without lines, such as {@code command-line argument --app.epochs}. */
    public static Origin of(String source) {
        return new Origin(source, 0, 0);
    }

    /** A position in a document without a name. */
    public static Origin at(int line, int column) {
        return new Origin("", line, column);
    }

    @Override
    public String toString() {
        if (line == 0) {
            return source;
        }
        return source.isEmpty() ? "line " + line + ", column " + column : source + ":" + line + ":" + column;
    }
}
