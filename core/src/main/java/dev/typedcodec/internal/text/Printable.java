package dev.typedcodec.internal.text;

import org.jspecify.annotations.Nullable;

/** Makes text from outside safe to show in a message or a log line. */
public final class Printable {

    /** What stands in place of a secret. */
    public static final String MASK = "******";

    private static final int QUOTE_LENGTH = 40;
    private static final int MESSAGE_LENGTH = 300;

    private Printable() {}

    /** The text in double quotes, cut short and escaped. */
    public static String quote(String text) {
        return '"' + escape(clip(text, QUOTE_LENGTH)) + '"';
    }

    /** At most {@code length} characters of the text, with "..." where the rest was. */
    public static String clip(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        int end = Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length;
        return text.substring(0, end) + "...";
    }

    /** A message from the application's code, escaped and cut short, as are the values that it may quote. */
    public static String message(String message, @Nullable Object... quoted) {
        String shown = message;
        for (Object value : quoted) {
            if (value instanceof String text && text.length() > QUOTE_LENGTH) {
                shown = shown.replace(text, clip(text, QUOTE_LENGTH));
            }
        }
        return escape(clip(shown, MESSAGE_LENGTH));
    }

    /** The text with every character that could break or disguise a line written as an escape. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        text.codePoints().forEach(point -> {
            switch (point) {
                case '\n' -> escaped.append("\\n");
                case '\r' -> escaped.append("\\r");
                case '\t' -> escaped.append("\\t");
                default -> escaped.append(isHidden(point) ? "\\u%04x".formatted(point) : Character.toString(point));
            }
        });
        return escaped.toString();
    }

    private static boolean isHidden(int point) {
        int type = Character.getType(point);
        return type == Character.CONTROL
                || type == Character.FORMAT
                || type == Character.SURROGATE
                || type == Character.LINE_SEPARATOR
                || type == Character.PARAGRAPH_SEPARATOR;
    }
}
