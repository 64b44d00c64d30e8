package dev.typedcodec.spring.config;

import dev.typedcodec.annotation.NoneOf;
import dev.typedcodec.annotation.OneOf;
import dev.typedcodec.annotation.Satisfies;
import dev.typedcodec.internal.bind.Engine;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.format.yaml.ValueText;
import dev.typedcodec.internal.model.EnumShape;
import dev.typedcodec.internal.model.ListShape;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.overlay.MergingAdapter;
import dev.typedcodec.internal.text.Spelling;
import dev.typedcodec.problem.DefinitionException;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Rejection;
import dev.typedcodec.type.Omittable;
import jakarta.validation.Constraint;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.util.ObjectUtils;

/** Words the type, the constraints and the values of one key. */
record KeyFacts(Slot slot, Engine engine) {

    private static final Set<String> ABOUT_REPORTING = Set.of("message", "groups", "payload");

    String type() {
        return slot.wireShape() instanceof EnumShape constants
                ? Spelling.oneOf(constants.constants().stream()
                        .map(EnumShape.Constant::text)
                        .toList())
                : slot.unwrapped().toString();
    }

    /** As they are declared, such as {@code @Min(1)}. */
    List<String> constraints() {
        List<String> constraints = new ArrayList<>();
        Stream.of(slot, slot.unwrapped())
                .flatMap(KeyFacts::constraintsOf)
                .distinct()
                .forEach(constraints::add);
        if (slot.wireShape() instanceof ListShape list) {
            constraintsOf(list.element())
                    .filter(each -> !constraints.contains(each))
                    .toList()
                    .forEach(each -> constraints.add("each " + each));
        }
        return constraints;
    }

    /** A value as it could be typed, or {@code null} if there is none. */
    @Nullable
    String spell(@Nullable Object value) {
        if (value == null
                || value == Member.ABSENT
                || value.equals(slot.nullValue())
                || value.equals(Omittable.omitted())) {
            return null;
        }
        MergingAdapter boots = MergingAdapter.of(slot);
        if (boots != null && !boots.isScalar()) {
            // A bean's toString() may show anything, secrets too.
            return "(bound by Spring Boot)";
        }
        try {
            Node node = engine.toNode(slot, value);
            return node.kind() == Kind.OBJECT || node.kind() == Kind.LIST ? ValueText.spell(node) : node.text();
        } catch (Rejection | DefinitionException unwritable) {
            return "(cannot be shown)";
        }
    }

    private static Stream<String> constraintsOf(Slot slot) {
        return slot.type().annotations().all().stream()
                .filter(annotation -> annotation.annotationType().isAnnotationPresent(Constraint.class)
                        || annotation instanceof OneOf
                        || annotation instanceof NoneOf
                        || annotation instanceof Satisfies)
                .map(KeyFacts::spell);
    }

    private static String spell(Annotation constraint) {
        StringJoiner attributes = new StringJoiner(", ", "(", ")").setEmptyValue("");
        new TreeMap<>(AnnotationUtils.getAnnotationAttributes(constraint)).forEach((name, value) -> {
            if (!ABOUT_REPORTING.contains(name)
                    && !Objects.deepEquals(value, AnnotationUtils.getDefaultValue(constraint, name))) {
                String text =
                        value instanceof Class<?> type ? type.getSimpleName() : ObjectUtils.nullSafeToString(value);
                attributes.add(name.equals("value") ? text : name + " = " + text);
            }
        });
        return "@" + constraint.annotationType().getSimpleName() + attributes;
    }
}
