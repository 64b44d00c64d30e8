package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Problem;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Rejection;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The texts of some secret values. Our own messages never quote input, but those of the application's constructors,
 * conversions and constraints may, whole or in part; such a message is replaced by one that says only the problem's kind.
 */
final class Secrets {

    private static final int TELLING_LENGTH = 4;
    private static final int MOST_SEARCHED = 10_000;
    private static final int DEEPEST = 50;

    private final List<String> texts = new ArrayList<>();
    private int length;

    static Secrets of(Node node) {
        Secrets secrets = new Secrets();
        secrets.add(node, 0);
        return secrets;
    }

    /** The problems of a value, without whatever is secret in it. */
    static Rejection hide(Slot slot, @Nullable Object value, Engine engine, Rejection rejection) {
        return new Secrets().add(slot, value, engine).hideIn(rejection);
    }

    /** Adds whatever is secret in a value. */
    Secrets add(Slot slot, @Nullable Object value, Engine engine) {
        add(slot, value, false, new ValueParts(engine, Member.Trait.STORED), 0);
        return this;
    }

    Rejection hideIn(Rejection rejection) {
        return length == 0 || rejection.isFatal() ? rejection : rejection.reworded(this::safeMessage);
    }

    private String safeMessage(Problem problem) {
        String message = problem.message().replaceFirst("; did you mean .*", "");
        boolean ours =
                problem.code() == Code.MISSING || problem.code() == Code.UNKNOWN_KEY || problem.code() == Code.NULL;
        if (ours || (length <= MOST_SEARCHED && texts.stream().noneMatch(text -> shows(message, text)))) {
            return ours ? problem.message() : message;
        }
        return switch (problem.code()) {
            case TOO_SMALL, TOO_LARGE, TOO_SHORT, TOO_LONG, NOT_ALLOWED ->
                "is " + problem.code().id().replace('_', ' ');
            case PATTERN -> "does not match its pattern";
            case TYPE, FORMAT -> "is not of the expected form";
            default -> "is not valid";
        };
    }

    private static boolean shows(String message, String secret) {
        String shown = message.toLowerCase(Locale.ROOT);
        if (secret.length() < TELLING_LENGTH) {
            // So short a text turns up inside words by chance.
            return Pattern.compile("(?<![a-z0-9])" + Pattern.quote(secret) + "(?![a-z0-9])")
                    .matcher(shown)
                    .find();
        }
        return IntStream.rangeClosed(0, secret.length() - TELLING_LENGTH)
                .anyMatch(i -> shown.contains(secret.substring(i, i + TELLING_LENGTH)));
    }

    private void add(Node node, int depth) {
        try {
            if (depth > DEEPEST) {
                length = MOST_SEARCHED + 1;
            } else if (node.kind() == Kind.OBJECT) {
                Objects.requireNonNullElse(node.entries(null), List.<Node.Entry>of())
                        .forEach(entry -> add(entry.value(), depth + 1));
            } else if (node.kind() == Kind.LIST) {
                Objects.requireNonNullElse(node.elements(), List.<Node>of())
                        .forEach(element -> add(element, depth + 1));
            } else if (node.kind() != Kind.NULL) {
                add(node.text());
            }
        } catch (Rejection unreadable) {
            // No code of the application's was given what cannot be read.
        }
    }

    private void add(Slot slot, @Nullable Object value, boolean inSecret, ValueParts parts, int depth) {
        if (value == null || value == Member.ABSENT || depth > DEEPEST) {
            return;
        }
        boolean secret = inSecret || slot.secret();
        List<ValueParts.Part> inner = parts.of(slot, value);
        if (secret && inner.isEmpty()) {
            if (value instanceof byte[] bytes) {
                add(new String(bytes, StandardCharsets.UTF_8));
                add(Base64.getEncoder().encodeToString(bytes));
                add(HexFormat.of().formatHex(bytes));
            } else {
                add(value instanceof char[] chars ? new String(chars) : value.toString());
            }
        }
        inner.forEach(part -> add(part.slot(), part.value(), secret, parts, depth + 1));
    }

    private void add(String text) {
        if (!text.isBlank() && length <= MOST_SEARCHED) {
            length += Math.min(text.length(), MOST_SEARCHED + 1);
            texts.add(text.toLowerCase(Locale.ROOT));
        }
    }
}
