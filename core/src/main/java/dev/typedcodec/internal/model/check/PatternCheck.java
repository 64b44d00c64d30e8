package dev.typedcodec.internal.model.check;

import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Problem;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A regular expression that the whole of a text must match. */
public final class PatternCheck implements Check {

    private final Pattern pattern;
    private final Wording wording;
    private final @Nullable PlainPattern shortcut;

    public PatternCheck(Pattern pattern, Wording wording) {
        this.pattern = pattern;
        this.wording = wording;
        this.shortcut = PlainPattern.of(pattern);
    }

    public Pattern pattern() {
        return pattern;
    }

    @Override
    public boolean passes(Object value) {
        return shortcut != null && value instanceof String text && shortcut.confirms(text);
    }

    @Override
    public List<Problem> test(Object value) {
        if (passes(value)) {
            return List.of();
        }
        try {
            return pattern.matcher((CharSequence) value).matches() ? List.of() : wording.problem(Code.PATTERN, value);
        } catch (StackOverflowError e) {
            // The JDK matches a repeated group by recursion, once for each repetition.
            return List.of(new Problem("", Code.LIMIT, "is too long to be checked against its pattern", null));
        }
    }
}
