package dev.typedcodec.internal.format.yaml;

import dev.typedcodec.spi.Rejection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Puts SnakeYAML's complaints into our own words, since its messages quote the input. */
final class YamlSyntax {

    private static final String TAB = "a tab cannot indent or separate; use spaces";
    private static final String FENCE = "a Markdown fence is no YAML; remove the lines with ```";
    private static final String NO_BREAK_SPACE = "a no-break space follows the colon; use an ordinary space";

    /** Tried in order, against the start of the complaint's context or of the complaint itself. */
    private static final List<Cause> CAUSES = List.of(
            new Cause("while scanning for the next token", "a value that starts with this character needs quotes"),
            new Cause("while scanning a simple key", "a key needs a colon and a space after it", true),
            new Cause("while scanning a quoted scalar", "the quote is never closed", true),
            new Cause("while scanning a double-quoted", "unknown escape; double the backslash, or use single quotes"),
            new Cause("while scanning a block scalar", "text after | or > must start on the next line"),
            new Cause("while scanning an a", "a value that starts with * or & needs quotes"),
            new Cause("while scanning a tag", "a value that starts with ! needs quotes"),
            new Cause("found undefined tag handle", "a value that starts with ! needs quotes"),
            new Cause("while scanning a directive", "a value that starts with % needs quotes"),
            new Cause("mapping values are not", "unexpected colon; check the indentation, or quote the value"),
            new Cause("sequence entries are not", "unexpected dash; start the list on a new line, or quote the value"),
            new Cause("mapping keys are not", "a value that starts with ? needs quotes"),
            new Cause("while parsing a flow sequence", "expected a comma or ]"),
            new Cause("while parsing a flow mapping", "expected a comma or }"),
            new Cause("expected the node content", "expected a value"),
            new Cause("while parsing a block", "unexpected text; check the indentation and the quotes"),
            new Cause("expected '<document start>'", "there is text after the end of the value"),
            new Cause("found incompatible YAML", "only YAML 1.x can be read"));

    private YamlSyntax() {}

    static Rejection explain(MarkedYAMLException complaint, String text, YamlSource source) {
        Mark mark = complaint.getProblemMark();
        if (mark.getIndex() < text.length() && text.charAt(mark.getIndex()) == '\t') {
            return source.malformed(TAB, mark);
        }
        Rejection pasted = pasted(complaint, text, source);
        if (pasted != null) {
            return pasted;
        }
        String context = String.valueOf(complaint.getContext());
        String problem = String.valueOf(complaint.getProblem());
        for (Cause cause : CAUSES) {
            if (context.startsWith(cause.sign) || problem.startsWith(cause.sign)) {
                return source.malformed(cause.wording, cause.atStart ? complaint.getContextMark() : mark);
            }
        }
        return source.malformed("unexpected text", mark);
    }

    /** What comes with text that was copied from a page. */
    private static @Nullable Rejection pasted(MarkedYAMLException complaint, String text, YamlSource source) {
        Mark mark = complaint.getProblemMark();
        Mark start = Objects.requireNonNullElse(complaint.getContextMark(), mark);
        for (Mark place : List.of(start, mark)) {
            if (text.startsWith("```", place.getIndex())) {
                return source.malformed(FENCE, place);
            }
        }
        // The scanner takes the key and its value for one text, and stumbles at the line's end or on the next key.
        int from = text.lastIndexOf('\n', text.lastIndexOf('\n', start.getIndex() - 1) - 1) + 1;
        int space = text.indexOf(":\u00a0", from);
        if (space < 0
                || space > mark.getIndex()
                || !String.valueOf(complaint.getProblem()).matches(".*(':'|mapping values).*")) {
            return null;
        }
        YamlText place = new YamlText(text);
        place.forward(space + 1);
        return source.malformed(NO_BREAK_SPACE, place.getMark());
    }

    /** With {@code atStart}, the mistake lies where the token began, and not where the scanner gave up. */
    private record Cause(String sign, String wording, boolean atStart) {

        Cause(String sign, String wording) {
            this(sign, wording, false);
        }
    }
}
