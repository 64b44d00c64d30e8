package dev.typedcodec.internal.model.check;

import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Problem;
import java.util.List;
import java.util.regex.Pattern;

/** A regular expression that the whole of a text must match. */
public record PatternCheck(Pattern pattern, Wording wording) implements Check {

    @Override
    public List<Problem> test(Object value) {
        try {
            return pattern.matcher((CharSequence) value).matches() ? List.of() : wording.problem(Code.PATTERN, value);
        } catch (StackOverflowError e) {
            // The JDK matches a repeated group by recursion, once for each repetition.
            return List.of(new Problem("", Code.LIMIT, "is too long to be checked against its pattern", null));
        }
    }
}
