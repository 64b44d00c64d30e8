package dev.typedcodec.internal.model.read;

import dev.typedcodec.internal.model.Annotations;
import dev.typedcodec.internal.model.check.DelegatedCheck;
import dev.typedcodec.internal.model.check.Wording;
import java.lang.annotation.Annotation;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Words an inline constraint's problem as the application's validator would. */
final class Messages {

    static final String NOT_NULL = "must not be null";

    private static final Pattern PARAMETER = Pattern.compile("\\{(\\w+)}");

    private Messages() {}

    static boolean isCustom(Annotation constraint) {
        return !template(constraint).equals("{" + constraint.annotationType().getName() + ".message}");
    }

    /** {@code stock} is the message for when there is neither a validator to ask nor a message of the user's. */
    static Wording of(DelegatedCheck check, String stock) {
        Annotation constraint = check.constraint();
        boolean custom = isCustom(constraint);
        String template = template(constraint);
        if (custom && template.indexOf('{') < 0 && template.indexOf('\\') < 0) {
            return value -> template;
        }
        String plain = !custom
                ? stock
                : PARAMETER
                        .matcher(template)
                        .replaceAll(match -> Matcher.quoteReplacement(
                                Objects.toString(Annotations.attribute(constraint, match.group(1)), match.group())));
        return value -> Objects.requireNonNullElse(check.messageFor(value, custom), plain);
    }

    private static String template(Annotation constraint) {
        return String.valueOf(Annotations.attribute(constraint, "message"));
    }
}
