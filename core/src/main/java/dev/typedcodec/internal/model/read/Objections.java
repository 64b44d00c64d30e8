package dev.typedcodec.internal.model.read;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.typedcodec.annotation.Typed;
import dev.typedcodec.internal.model.Annotations;
import dev.typedcodec.internal.model.TypeUse;
import dev.typedcodec.spi.AdaptedBy;
import dev.typedcodec.type.Omittable;
import dev.typedcodec.type.Patch;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds what in a class's declaration we cannot honour. */
final class Objections {

    private static final String OURS = "dev.typedcodec.";

    private final ModelReader model;

    Objections(ModelReader model) {
        this.model = model;
    }

    Optional<String> to(Class<?> type) {
        ClassScan scan = model.scan(type);
        if (scan.ownAnnotations().find("kotlin.Metadata") != null) {
            return Optional.of("is a Kotlin class, which typed-codec does not read");
        }
        Map<String, Annotations> places = new LinkedHashMap<>(Map.of("", scan.annotations()));
        places.putAll(scan.annotatedMembers());
        for (Map.Entry<String, Annotations> place : places.entrySet()) {
            boolean onType = place.getKey().isEmpty();
            for (Annotation annotation : place.getValue().all()) {
                String refused = JacksonSupport.objection(annotation, onType);
                if (refused != null) {
                    return Optional.of("has " + refused + (onType ? "" : " (at " + place.getKey() + ")")
                            + ", which typed-codec does not support");
                }
            }
        }
        String setting = model.settings.host == null ? null : model.settings.host.objection(type);
        if (setting != null || model.settings.host == null || type.isInterface()) {
            return Optional.ofNullable(setting);
        }
        // In an application, what we would refuse as a mistake may be something that Jackson can do.
        for (Property property : scan.properties()) {
            Class<?> held = property.typeIn(TypeUse.of(type)).raw();
            if (property.annotations().has(JsonUnwrapped.class) && !isUnwrappable(held)) {
                return Optional.of("unwraps " + property.name + ", whose type is not a plain record of ours");
            }
            if (property.isRest() && !Map.class.isAssignableFrom(held)) {
                return Optional.of("keeps its other keys in " + property.name + ", which is no Map");
            }
        }
        boolean plainClass = !type.isRecord()
                && !Modifier.isAbstract(type.getModifiers())
                && !scan.annotations().has(Typed.class);
        String obstacle = plainClass && ValueShapes.valueOf(scan) == null
                ? model.families.construction(type).obstacle()
                : null;
        return Optional.ofNullable(obstacle).map(reason -> "cannot be made: " + reason);
    }

    static boolean usesOurs(ClassScan scan) {
        TypeUse owner = TypeUse.of(scan.type());
        List<TypeUse> parts = scan.properties().stream()
                .flatMap(property -> property.typeIn(owner).parts())
                .toList();
        Stream<Annotations> annotations = Stream.of(
                        Stream.of(scan.annotations()),
                        scan.annotatedMembers().values().stream(),
                        parts.stream().map(TypeUse::annotations))
                .flatMap(Function.identity());
        return parts.stream().anyMatch(part -> part.raw() == Omittable.class || part.raw() == Patch.class)
                || annotations
                        .flatMap(some -> some.all().stream())
                        .map(Annotation::annotationType)
                        .anyMatch(Objections::isOurs);
    }

    private boolean isUnwrappable(Class<?> held) {
        ClassScan scan = model.scan(held);
        return model.families.isOurs(held)
                && !model.families.isUnion(held)
                && ValueShapes.valueOf(scan) == null
                && !JacksonSupport.changesEither(scan.annotations(), held);
    }

    private static boolean isOurs(Class<?> annotation) {
        return annotation.getPackageName().equals(OURS + "annotation") || annotation == AdaptedBy.class;
    }
}
