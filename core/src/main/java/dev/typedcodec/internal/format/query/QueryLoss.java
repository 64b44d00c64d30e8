package dev.typedcodec.internal.format.query;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.model.MapShape;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Shapes;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.text.Printable;
import dev.typedcodec.problem.Code;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Rejection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the first place at which a value differs from what its query reads back as, and says why. */
final class QueryLoss {

    static final String PREFIX = "cannot be written as a query: ";

    /** The keys that may be named, or {@code null} if all may. */
    private final @Nullable Set<String> shown;

    /** Nodes do not know their types, so where the keys of any map are secret, only those of members are named. */
    QueryLoss(Slot root) {
        List<Shape> shapes = Shapes.reachable(root).stream().map(Slot::shape).toList();
        shown = shapes.stream()
                        .noneMatch(shape ->
                                shape instanceof MapShape map && map.key().secret())
                ? null
                : shapes.stream()
                        .flatMap(shape ->
                                shape instanceof ObjectShape object ? object.members().stream() : Stream.empty())
                        .map(member -> member.key().name())
                        .collect(Collectors.toSet());
    }

    /** The problem, or {@code null} if the two are alike. Either may be absent. */
    @Nullable
    Rejection between(@Nullable Node written, @Nullable Node read) {
        if (written == null) {
            return because("it is left out, and would be read back with a value");
        }
        if (read == null || read.kind() != written.kind()) {
            return because(reason(written));
        }
        return switch (written.kind()) {
            case OBJECT, LIST -> amongParts(written, read);
            default -> written.text().equals(read.text()) ? null : because(reason(written));
        };
    }

    private @Nullable Rejection amongParts(Node written, Node read) {
        Map<String, Node> writtenParts = parts(written);
        Map<String, Node> readParts = parts(read);
        if (writtenParts.isEmpty() && !readParts.isEmpty()) {
            return because(reason(written));
        }
        Set<String> keys = new LinkedHashSet<>(writtenParts.keySet());
        keys.addAll(readParts.keySet());
        for (String key : keys) {
            Rejection loss = between(writtenParts.get(key), readParts.get(key));
            if (loss != null) {
                return loss.under(
                        shown == null || written.kind() == Kind.LIST || shown.contains(key) ? key : Printable.MASK);
            }
        }
        return null;
    }

    private static Map<String, Node> parts(Node container) {
        Map<String, Node> parts = new LinkedHashMap<>();
        if (container.kind() == Kind.OBJECT) {
            Objects.requireNonNull(container.entries(null)).forEach(entry -> parts.put(entry.key(), entry.value()));
        } else {
            Objects.requireNonNull(container.elements()).forEach(part -> parts.put(String.valueOf(parts.size()), part));
        }
        return parts;
    }

    private static String reason(Node written) {
        return switch (written.kind()) {
            case NULL -> "a query has no null, and leaving it out would mean something else";
            case OBJECT, LIST -> "a query has no empty list or object, and leaving it out would mean something else";
            case NUMBER, BOOLEAN -> "no type is declared for it, so it would be read back as text";
            default -> "its text would not be read back as it is";
        };
    }

    private static Rejection because(String reason) {
        return Rejection.of(Code.INVALID, PREFIX + reason, null);
    }
}
