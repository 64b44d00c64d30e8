package dev.typedcodec.internal.model;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import jakarta.validation.Constraint;
import java.lang.annotation.Annotation;
import java.lang.annotation.Repeatable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The annotations of one place, from all of its declarations. The first of a kind wins. */
public record Annotations(List<Annotation> all) {

    public static final Annotations NONE = new Annotations(List.of());

    /** These annotations, with Jackson's bundles and the containers of repeated ones opened. */
    public static Annotations of(Annotation... declared) {
        Set<Annotation> opened = new LinkedHashSet<>();
        open(declared, opened);
        return new Annotations(List.copyOf(opened));
    }

    public <A extends Annotation> @Nullable A find(Class<A> kind) {
        for (Annotation annotation : all) {
            if (kind.isInstance(annotation)) {
                return kind.cast(annotation);
            }
        }
        return null;
    }

    /** An annotation of a library that need not be on the class path. */
    public @Nullable Annotation find(String className) {
        for (Annotation annotation : all) {
            if (annotation.annotationType().getName().equals(className)) {
                return annotation;
            }
        }
        return null;
    }

    public boolean has(Class<? extends Annotation> kind) {
        return find(kind) != null;
    }

    /** Whether one has this simple name, whichever library it is from. */
    public boolean hasNamed(String simpleName) {
        return all.stream()
                .anyMatch(annotation ->
                        annotation.annotationType().getSimpleName().equals(simpleName));
    }

    /** These, followed by the others. */
    public Annotations and(Annotations others) {
        if (all.isEmpty() || others.all.isEmpty()) {
            return all.isEmpty() ? others : this;
        }
        return new Annotations(
                Stream.concat(all.stream(), others.all.stream()).distinct().toList());
    }

    public Annotations only(Predicate<Annotation> wanted) {
        return all.isEmpty()
                ? this
                : new Annotations(all.stream().filter(wanted).toList());
    }

    /** The value of an annotation's attribute, or {@code null} if it has none of that name. */
    public static @Nullable Object attribute(Annotation annotation, String name) {
        for (Method attribute : annotation.annotationType().getDeclaredMethods()) {
            if (attribute.getName().equals(name)) {
                try {
                    attribute.trySetAccessible();
                    return attribute.invoke(annotation);
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException("Cannot read " + name + " of " + annotation, e);
                }
            }
        }
        return null;
    }

    private static void open(Annotation[] declared, Set<Annotation> opened) {
        List<Annotation> bundles = new ArrayList<>();
        for (Annotation annotation : declared) {
            if (isContainer(annotation) && attribute(annotation, "value") instanceof Annotation[] repeated) {
                open(repeated, opened);
            } else if (opened.add(annotation)
                    && annotation.annotationType().isAnnotationPresent(JacksonAnnotationsInside.class)) {
                bundles.add(annotation);
            }
        }
        bundles.forEach(bundle -> open(bundle.annotationType().getAnnotations(), opened));
    }

    private static boolean isContainer(Annotation annotation) {
        for (Method attribute : annotation.annotationType().getDeclaredMethods()) {
            Class<?> element = attribute.getReturnType().getComponentType();
            if (element != null && attribute.getName().equals("value")) {
                return element.isAnnotationPresent(Repeatable.class) || element.isAnnotationPresent(Constraint.class);
            }
        }
        return false;
    }
}
