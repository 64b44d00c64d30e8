package dev.typedcodec.internal.model.check;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Finds the class with which to keep something, so that it holds no class loader beyond that one's time. */
public final class Lifetimes {

    private Lifetimes() {}

    /** The second class, unless its loader is the first one's or a parent of that. */
    public static Class<?> younger(Class<?> first, Class<?> second) {
        ClassLoader ancestor = first.getClassLoader();
        while (ancestor != null && ancestor != second.getClassLoader()) {
            ancestor = ancestor.getParent();
        }
        return ancestor == second.getClassLoader() ? first : second;
    }

    /** The youngest of a class and of those that an annotation refers to. */
    public static Class<?> youngest(Class<?> soFar, Annotation annotation) {
        Class<?> youngest = younger(soFar, annotation.annotationType());
        for (Method attribute : annotation.annotationType().getDeclaredMethods()) {
            try {
                youngest = attribute.trySetAccessible() ? among(youngest, attribute.invoke(annotation)) : youngest;
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("Cannot read " + attribute, e);
            }
        }
        return youngest;
    }

    private static Class<?> among(Class<?> soFar, @Nullable Object attribute) {
        Class<?> youngest = soFar;
        if (attribute instanceof Object[] elements) {
            for (Object element : elements) {
                youngest = among(youngest, element);
            }
        } else if (attribute instanceof Annotation nested) {
            youngest = youngest(soFar, nested);
        } else if (attribute instanceof Class<?> type) {
            youngest = younger(soFar, type);
        }
        return youngest;
    }
}
