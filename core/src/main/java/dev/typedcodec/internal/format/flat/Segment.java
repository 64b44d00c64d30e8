package dev.typedcodec.internal.format.flat;

import java.util.HexFormat;

/** One step of a {@link KeyPath}, and the way in which it was written. */
public record Segment(String key, Form form) {

    private static final int DIGITS_THAT_FIT_AN_INT = 9;

    /** The ways to write a step. */
    public enum Form {
        /** {@code .name} */
        NAME,
        /** {@code [a.b]} */
        BRACKETED,
        /** {@code ["a]b"]}, which is never an index. */
        QUOTED,
        /** {@code [0]} */
        INDEX,
        /** {@code []}, the next free index. Its key is empty. */
        APPEND
    }

    /** A member's name or a map's key, in the simplest form that can spell it. */
    public static Segment key(String key) {
        if (key.isEmpty() || key.chars().anyMatch(c -> "[]\"=".indexOf(c) >= 0 || isHidden((char) c))) {
            return new Segment(key, Form.QUOTED);
        }
        // A dotlist gives a leading "-" or "~" a meaning of its own.
        boolean plain = key.indexOf('.') < 0 && key.indexOf(' ') < 0 && "-~".indexOf(key.charAt(0)) < 0;
        return new Segment(key, plain ? Form.NAME : Form.BRACKETED);
    }

    /** A list's element. */
    public static Segment index(int index) {
        return new Segment(Integer.toString(index), Form.INDEX);
    }

    /** Whether this was written as {@code [0]} or {@code []}. */
    public boolean isIndex() {
        return form == Form.INDEX || form == Form.APPEND;
    }

    /**
     * The index that this names if it is applied to a list, as both {@code [2]} and {@code .2} do, or -1. An index too
     * large for any list is {@link Integer#MAX_VALUE}.
     */
    public int position() {
        if (form == Form.QUOTED || !isNumeral(key)) {
            return -1;
        }
        return key.length() > DIGITS_THAT_FIT_AN_INT ? Integer.MAX_VALUE : Integer.parseInt(key);
    }

    /** The step as it is written after another. */
    @Override
    public String toString() {
        return switch (form) {
            case NAME -> "." + key;
            case QUOTED -> "[\"" + escaped() + "\"]";
            default -> "[" + key + "]";
        };
    }

    static boolean isNumeral(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return text.length() == 1 || (text.length() > 1 && text.charAt(0) != '0');
    }

    private String escaped() {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < key.length(); i++) {
            char c = key.charAt(i);
            if (c == '"' || c == '\\') {
                escaped.append('\\').append(c);
            } else if (c == '=' || isHidden(c)) {
                // A dotlist entry is split at its first "=".
                escaped.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                escaped.append(c);
            }
        }
        return escaped.toString();
    }

    private static boolean isHidden(char c) {
        int type = Character.getType(c);
        return (c != ' ' && Character.isWhitespace(c))
                || type == Character.CONTROL
                || type == Character.FORMAT
                || type == Character.SURROGATE;
    }
}
