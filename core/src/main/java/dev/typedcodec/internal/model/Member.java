package dev.typedcodec.internal.model;

import dev.typedcodec.spi.Key;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Array;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One member of a record or a class. The members of a {@code @JsonUnwrapped} one stand among their parent's.
 *
 * @param place where it is declared, such as {@code Order.quantity}
 * @param key for a member that is neither read nor written, or that holds the other keys, a name that no input has
 * @param getter takes the owner and gives the value, or {@link #ABSENT}; {@code null} if there is no way to get it
 * @param explicitlyRequired whether the key must be given even though {@code null} is accepted
 * @param group if above 0, the nullable unwrapped member that it belongs to: all of a group may be absent together
 */
public record Member(
        String name,
        String place,
        Key key,
        List<String> aliases,
        Slot slot,
        Set<Trait> traits,
        @Nullable MethodHandle getter,
        @Nullable DefaultValue defaultValue,
        boolean explicitlyRequired,
        Inclusion inclusion,
        int group) {

    /** Stands for the value of a member whose unwrapped owner is {@code null}. */
    public static final Object ABSENT = new Object();

    public enum Trait {
        /** Input may set it. */
        READ,
        /** It is part of the output. */
        WRITTEN,
        /** It is given to the creator; a computed member is not. */
        STORED,
        /** A diff looks at it. */
        COMPARED,
        /** It is a map that holds the keys which no other member has. */
        REST,
        /** Input that gives it is never at fault, even where unknown keys are refused. */
        IGNORED
    }

    /** What a field of this type holds before it is set. */
    public static @Nullable Object zeroOf(Class<?> type) {
        return type.isPrimitive() && type != void.class ? Array.get(Array.newInstance(type, 1), 0) : null;
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** Whether input in a format that can spell everything must have its key. */
    public boolean isRequired() {
        return is(Trait.READ)
                && !is(Trait.REST)
                && (explicitlyRequired
                        || (defaultValue == null && !slot.nullable() && !(slot.shape() instanceof OmittableShape)));
    }

    /** The member's value in its owner, or {@link #ABSENT} if it has none that can be seen. */
    public @Nullable Object valueIn(Object owner) {
        MethodHandle handle = getter;
        if (handle == null) {
            return ABSENT;
        }
        Call call = handle::invoke;
        return call.apply(owner);
    }

    @Override
    public String toString() {
        return place;
    }
}
