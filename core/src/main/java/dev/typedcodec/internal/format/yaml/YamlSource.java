package dev.typedcodec.internal.format.yaml;

import dev.typedcodec.internal.bind.tree.ValueCount;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Rejection;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.Mark;

/**
 * What all the nodes of one text share.
 *
 * @param name the name of a document, or {@code null} for a value whose parts all have the origin {@code whole}
 */
record YamlSource(@Nullable String name, @Nullable Origin whole, Limits limits, ValueCount values) {

    /** The origin at a position that is counted from 0. */
    @Nullable
    Origin origin(int line, int column) {
        return name == null ? whole : new Origin(name, line + 1, column + 1);
    }

    @Nullable
    Origin origin(Mark mark) {
        return origin(mark.getLine(), mark.getColumn());
    }

    /** A syntax problem. It ends the reading of a document, but the values beside a single value can still be read. */
    Rejection malformed(String cause, Mark mark) {
        String message = "invalid YAML at " + Origin.at(mark.getLine() + 1, mark.getColumn() + 1) + ": " + cause;
        return name == null
                ? Rejection.of(Code.SYNTAX, message, whole)
                : Rejection.fatal(Code.SYNTAX, message, origin(mark));
    }
}
