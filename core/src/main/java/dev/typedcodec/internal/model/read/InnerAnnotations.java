package dev.typedcodec.internal.model.read;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.typedcodec.annotation.NoneOf;
import dev.typedcodec.annotation.OneOf;
import dev.typedcodec.internal.model.Annotations;
import dev.typedcodec.internal.model.TypeUse;
import dev.typedcodec.spi.AdaptedBy;
import dev.typedcodec.type.Omittable;
import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonSerialize;

/** Hands an annotation on a wrapper or a collection down to the values inside, where it is meant for those. */
final class InnerAnnotations {

    private static final Set<String> NULLNESS = Set.of("Nullable", "NonNull", "Nonnull");

    private InnerAnnotations() {}

    static TypeUse handDown(TypeUse type) {
        if (type.annotations().all().isEmpty() || (type.raw() != Optional.class && type.raw() != Omittable.class)) {
            return type;
        }
        boolean omittable = type.raw() == Omittable.class;
        Predicate<Annotation> moves = annotation -> isValueRule(annotation)
                || annotation instanceof JsonFormat
                || (omittable && (annotation instanceof JsonSerialize || annotation instanceof JsonDeserialize));
        Annotations inner = type.annotations().only(moves.or(InnerAnnotations::isSprings));
        return new TypeUse(
                type.raw(),
                List.of(type.argument(0).with(inner)),
                type.annotations().only(moves.negate()),
                type.nullMarked(),
                false);
    }

    /** The elements of a collection, or the values of a map, with the annotations that say how they are spelled. */
    static TypeUse element(TypeUse element, Site container) {
        return element.with(container
                .annotations()
                .only(annotation ->
                        annotation instanceof JsonFormat || isSprings(annotation) || listsElements(annotation)));
    }

    /** Whether this {@code @OneOf} or {@code @NoneOf}, if it is on a collection, lists elements and not collections. */
    static boolean listsElements(Annotation annotation) {
        return (annotation instanceof OneOf || annotation instanceof NoneOf)
                && Annotations.attribute(annotation, "value") instanceof String[] values
                && Arrays.stream(values).noneMatch(value -> value.startsWith("[") || value.startsWith("{"));
    }

    static boolean isValueRule(Annotation annotation) {
        return ConstraintReader.isConstraint(annotation) || annotation instanceof AdaptedBy;
    }

    /** Such as {@code @DurationUnit}, which Spring applies to each element. */
    private static boolean isSprings(Annotation annotation) {
        Class<?> kind = annotation.annotationType();
        return kind.getName().startsWith("org.springframework.") && !NULLNESS.contains(kind.getSimpleName());
    }
}
