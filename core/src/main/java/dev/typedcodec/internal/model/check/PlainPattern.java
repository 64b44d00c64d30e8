package dev.typedcodec.internal.model.check;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A shortcut for the commonest patterns, a row of character classes with counts such as {@code [A-Z]{3}-\d+}. It can
 * only confirm a match: where one greedy pass over ASCII does not get through, the JDK's matcher decides.
 */
final class PlainPattern {

    private static final Pattern STEP = Pattern.compile(
            "(\\[\\^?+(?:[^\\[\\]\\\\]|\\\\[^\\p{Alnum}]|\\\\[dws])++]" // a class
                    + "|\\\\[dwsDWS]|\\\\[^\\p{Alnum}]|[^\\\\\\[\\](){}|?*+^$])" // an escape, or one character
                    + "(?:([?*+])|\\{(\\d{1,6})(,(\\d{0,6}))?})?"); // a count
    private static final int ASCII = 128;

    private final Step[] steps;

    private PlainPattern(List<Step> steps) {
        this.steps = steps.toArray(Step[]::new);
    }

    /** The shortcut, or {@code null} if the pattern is not that plain. */
    static @Nullable PlainPattern of(Pattern pattern) {
        String regex = pattern.pattern();
        Matcher step = STEP.matcher(regex);
        List<Step> steps = new ArrayList<>();
        int at = regex.startsWith("^") ? 1 : 0;
        while (pattern.flags() == 0 && step.region(at, regex.length()).lookingAt()) {
            steps.add(stepOf(step));
            at = step.end();
        }
        String rest = regex.substring(at);
        return !steps.isEmpty() && (rest.isEmpty() || rest.equals("$")) ? new PlainPattern(steps) : null;
    }

    boolean confirms(String text) {
        int at = 0;
        for (Step step : steps) {
            int start = at;
            int end = at + Math.min(step.most, text.length() - at);
            while (at < end && text.charAt(at) < ASCII && step.allowed[text.charAt(at)]) {
                at++;
            }
            if (at - start < step.fewest) {
                return false;
            }
        }
        return at == text.length();
    }

    private static Step stepOf(Matcher step) {
        Pattern character = Pattern.compile(step.group(1));
        boolean[] allowed = new boolean[ASCII];
        for (char c = 0; c < ASCII; c++) {
            allowed[c] = character.matcher(String.valueOf(c)).matches();
        }
        String sign = step.group(2);
        if (sign != null) {
            return new Step(allowed, sign.equals("+") ? 1 : 0, sign.equals("?") ? 1 : Integer.MAX_VALUE);
        }
        int fewest = step.group(3) == null ? 1 : Integer.parseInt(step.group(3));
        if (step.group(4) == null) {
            return new Step(allowed, fewest, fewest);
        }
        return new Step(allowed, fewest, step.group(5).isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(step.group(5)));
    }

    private record Step(boolean[] allowed, int fewest, int most) {}
}
