package dev.typedcodec.internal.model.check;

import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The message of a constraint that is checked here. It is asked for only once a value has failed. */
@FunctionalInterface
public interface Wording {

    String messageFor(@Nullable Object value);

    default List<Problem> problem(Code code, Object value) {
        return List.of(new Problem("", code, messageFor(value), null));
    }
}
