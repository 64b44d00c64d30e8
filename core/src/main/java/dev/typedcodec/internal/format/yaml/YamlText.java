package dev.typedcodec.internal.format.yaml;

import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Gives SnakeYAML's scanner a text that is in memory. The scanner's own reader copies a token again for each kilobyte
 * of it, which takes minutes for a long one.
 */
final class YamlText extends StreamReader {

    /** YAML lets a key run for 1,024 characters, and the scanner drops a candidate key that lies further back. */
    static final int LONGEST_IMPLICIT_KEY = 1024;

    private static final int[] NO_SNIPPET = {};

    private final String text;
    private int position;
    private int line;
    private int column;
    private int skew;

    YamlText(String text) {
        super("");
        this.text = text;
    }

    /** Moves to the first character that YAML forbids, and says whether there is one. */
    boolean moveToForbidden() {
        for (int i = 0; i < text.length(); ) {
            int point = text.codePointAt(i);
            if (!isPrintable(point)) {
                forward(i);
                return true;
            }
            i += Character.charCount(point);
        }
        return false;
    }

    int linesThatStartWith(char first) {
        int count = 0;
        for (int at = text.indexOf(first); at >= 0; at = text.indexOf(first, at + 1)) {
            count += at == 0 || text.charAt(at - 1) == '\n' || text.charAt(at - 1) == '\r' ? 1 : 0;
        }
        return count;
    }

    /** Whether a colon stands directly before the mark. */
    boolean followsColon(Mark mark) {
        return text.startsWith(":", mark.getIndex() - 1);
    }

    @Override
    public Mark getMark() {
        return new Mark("", position, line, column, NO_SNIPPET, 0);
    }

    @Override
    public void forward(int length) {
        if (length == 1 && (peek() == '[' || peek() == '{')) {
            // The scanner revisits every open bracket at every token, in case it starts a key. We take no such keys,
            // so we put it out of reach at once.
            skew += LONGEST_IMPLICIT_KEY + 1;
        }
        int end = Math.min(position + length, text.length());
        while (position < end) {
            char c = text.charAt(position++);
            if (c == '\n' || (c == '\r' && peek() != '\n')) {
                line++;
                column = 0;
            } else if (c != '\uFEFF') {
                column++;
            }
        }
    }

    @Override
    public int peek() {
        return peek(0);
    }

    @Override
    public int peek(int ahead) {
        if (position + ahead >= text.length()) {
            return 0;
        }
        char c = text.charAt(position + ahead);
        // Since YAML 1.2 these three are ordinary characters. The scanner would fold them as line breaks.
        return c == 0x85 || c == 0x2028 || c == 0x2029 ? 0xFFFD : c;
    }

    @Override
    public String prefix(int length) {
        return text.substring(position, Math.min(position + length, text.length()));
    }

    @Override
    public String prefixForward(int length) {
        String prefix = prefix(length);
        position += prefix.length();
        column += prefix.length();
        return prefix;
    }

    @Override
    public int getIndex() {
        return position + skew;
    }

    @Override
    public int getLine() {
        return line;
    }

    @Override
    public int getColumn() {
        return column;
    }
}
