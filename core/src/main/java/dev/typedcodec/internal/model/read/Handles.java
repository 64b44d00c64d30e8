package dev.typedcodec.internal.model.read;

import dev.typedcodec.problem.DefinitionException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;

/** Opens the members of the application's classes, which need not be public. */
final class Handles {

    private Handles() {}

    static MethodHandle of(Executable executable) {
        try {
            open(executable, executable.getDeclaringClass());
            MethodHandle handle = executable instanceof Method method
                    ? MethodHandles.lookup().unreflect(method)
                    : MethodHandles.lookup().unreflectConstructor((Constructor<?>) executable);
            return handle.asFixedArity();
        } catch (IllegalAccessException e) {
            throw closed(executable.getDeclaringClass());
        }
    }

    static MethodHandle of(Field field, boolean setter) {
        try {
            open(field, field.getDeclaringClass());
            return setter
                    ? MethodHandles.lookup().unreflectSetter(field)
                    : MethodHandles.lookup().unreflectGetter(field);
        } catch (IllegalAccessException e) {
            throw closed(field.getDeclaringClass());
        }
    }

    /** A getter of a string that gives {@code other} in place of {@code null}. */
    static MethodHandle orElse(MethodHandle getter, String other) {
        try {
            MethodHandle toString = MethodHandles.lookup()
                    .findStatic(
                            Objects.class, "toString", MethodType.methodType(String.class, Object.class, String.class));
            return MethodHandles.filterReturnValue(
                    getter,
                    MethodHandles.insertArguments(toString, 1, other)
                            .asType(MethodType.methodType(String.class, String.class)));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void open(AccessibleObject member, Class<?> owner) {
        if (!member.trySetAccessible()) {
            throw closed(owner);
        }
    }

    private static DefinitionException closed(Class<?> owner) {
        return new DefinitionException(List.of(owner.getSimpleName() + ": its module must open the package "
                + owner.getPackageName() + " to typed-codec"));
    }
}
