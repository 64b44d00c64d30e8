package dev.typedcodec.internal.model.read;

import dev.typedcodec.internal.model.OptionalShape;
import dev.typedcodec.internal.model.TypeUse;
import dev.typedcodec.type.Omittable;

/** Decides whether a place accepts {@code null}. */
final class Nullability {

    private Nullability() {}

    static boolean allowsNull(Site site, boolean constrainedNotNull) {
        TypeUse type = site.type();
        if (OptionalShape.emptyOf(type.raw()) != null) {
            return true;
        }
        return type.raw() != Omittable.class
                && !constrainedNotNull
                && type.admitsNull(site.scope().nullness());
    }
}
