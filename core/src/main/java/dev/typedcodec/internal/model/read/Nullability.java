package dev.typedcodec.internal.model.read;

import dev.typedcodec.internal.model.Annotations;
import dev.typedcodec.internal.model.OptionalShape;
import dev.typedcodec.internal.model.TypeUse;
import dev.typedcodec.option.Nullness;
import dev.typedcodec.type.Omittable;

/** Decides whether a place accepts {@code null}. */
final class Nullability {

    private Nullability() {}

    static boolean allowsNull(Site site, boolean constrainedNotNull) {
        TypeUse type = site.type();
        if (OptionalShape.emptyOf(type.raw()) != null) {
            return true;
        }
        if (type.raw().isPrimitive() || type.raw() == Omittable.class || constrainedNotNull) {
            return false;
        }
        Annotations annotations = type.annotations();
        if (annotations.hasNamed("Nullable") || annotations.has(jakarta.validation.constraints.Null.class)) {
            return true;
        }
        if (annotations.hasNamed("NonNull") || annotations.hasNamed("Nonnull")) {
            return false;
        }
        return type.unspecified()
                || type.raw() == Void.class
                || (site.scope().nullness() == Nullness.DECLARED && !type.nullMarked());
    }
}
