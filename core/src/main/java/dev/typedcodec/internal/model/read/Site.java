package dev.typedcodec.internal.model.read;

import dev.typedcodec.internal.model.Annotations;
import dev.typedcodec.internal.model.Scope;
import dev.typedcodec.internal.model.Tag;
import dev.typedcodec.internal.model.TypeUse;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where a type is used.
 *
 * @param place for messages, such as {@code Order.lines}
 * @param tag the tag that the value carries there as a variant; {@code null} where it is not reached as one
 * @param inherited the scope of the records, classes and unions found there, which the owner's own options do not reach
 */
record Site(
        TypeUse type, Scope scope, String place, @Nullable Tag tag, Scope inherited) {

    Site(TypeUse type, Scope scope, String place, @Nullable Tag tag) {
        this(type, scope, place, tag, scope);
    }

    /** Another type in the same place, such as that of the elements. */
    Site of(TypeUse other) {
        return new Site(other, scope, place, null, inherited);
    }

    /** This site, as a type that has members of its own sees it. */
    Site entered() {
        return new Site(type, inherited, place, tag);
    }

    Class<?> raw() {
        return type.raw();
    }

    Annotations annotations() {
        return type.annotations();
    }

    /** What decides the shape of a record or a sealed type, so that all alike uses share one. */
    Object identity(Object kind) {
        return Arrays.asList(kind, type.bare(), scope, tag, inherited);
    }
}
