package dev.typedcodec.internal.model.check;

import jakarta.validation.constraints.Email;
import java.lang.annotation.Annotation;

/**
 * A shortcut for {@code @Email}, which is common and slow to ask a validator about. It can only confirm an address, and
 * only one so ordinary that every validator takes it.
 */
final class PlainEmail {

    private static final int LONGEST_PART = 63;

    private PlainEmail() {}

    static boolean appliesTo(Annotation constraint) {
        return constraint instanceof Email email && email.regexp().equals(".*");
    }

    static boolean confirms(String address) {
        int at = address.indexOf('@');
        return isPlain(address, 0, at, true) && isPlain(address, at + 1, address.length(), false);
    }

    /** Letters and digits, with single signs between them. */
    private static boolean isPlain(String text, int from, int to, boolean local) {
        if (to - from > LONGEST_PART) {
            return false;
        }
        boolean afterWord = false;
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            boolean word = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
            if (!word && !(afterWord && (c == '.' || c == '-' || (local && (c == '_' || c == '+'))))) {
                return false;
            }
            afterWord = word;
        }
        return afterWord;
    }
}
