package dev.typedcodec.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which values are left out when writing. Each constant leaves out all that the ones before it do. */
public enum Inclusion {
    ALWAYS,
    NON_NULL,
    /** Nor an empty {@code Optional}. */
    NON_ABSENT,
    /** Nor an empty string, collection, map or array. */
    NON_EMPTY,
    /** Nor zero or false. */
    NON_DEFAULT;

    /** Jackson's constant as ours; {@code inherited} where it makes no choice of its own. */
    public static Inclusion of(JsonInclude.Include include, Inclusion inherited) {
        return switch (include) {
            case USE_DEFAULTS, CUSTOM -> inherited;
            default -> valueOf(include.name());
        };
    }

    public boolean leavesOut(@Nullable Object value) {
        if (this == ALWAYS || value == null) {
            return this != ALWAYS;
        }
        return (this != NON_NULL && isAbsent(value))
                || (compareTo(NON_EMPTY) >= 0 && isEmpty(value))
                || (this == NON_DEFAULT && isZero(value));
    }

    private static boolean isAbsent(Object value) {
        return Objects.equals(OptionalShape.emptyOf(value.getClass()), value);
    }

    private static boolean isEmpty(Object value) {
        return (value instanceof CharSequence text && text.isEmpty())
                || (value instanceof Collection<?> collection && collection.isEmpty())
                || (value instanceof Map<?, ?> map && map.isEmpty())
                || (value instanceof Optional<?> optional
                        && optional.filter(Inclusion::isEmpty).isPresent())
                || (value.getClass().isArray() && Array.getLength(value) == 0);
    }

    private static boolean isZero(Object value) {
        return value.equals(
                Member.zeroOf(MethodType.methodType(value.getClass()).unwrap().returnType()));
    }
}
