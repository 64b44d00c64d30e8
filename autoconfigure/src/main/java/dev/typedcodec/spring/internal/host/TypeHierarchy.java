package dev.typedcodec.spring.internal.host;

import java.util.Arrays;
import java.util.stream.Stream;

/** Walks up from a class. */
public final class TypeHierarchy {

    private TypeHierarchy() {}

    /** The class, and all that it extends or implements. */
    public static Stream<Class<?>> of(Class<?> type) {
        Stream<Class<?>> direct =
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()));
        return Stream.concat(Stream.of(type), direct.flatMap(TypeHierarchy::of));
    }
}
