package dev.typedcodec.spring.config;

import dev.typedcodec.annotation.Secret;
import dev.typedcodec.internal.format.flat.Segment;
import dev.typedcodec.internal.text.Spelling;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;

/**
 * The names that are marked {@link Secret} in a JavaBean, at any depth. The model does not see into such a bean, and to
 * hide a namesake as well does no harm.
 */
final class BeanSecrets {

    private final Set<String> names = new HashSet<>();
    private final Set<Class<?>> seen = new HashSet<>();

    BeanSecrets(Class<?> bean) {
        visit(bean);
    }

    /** Whether the steps name a secret. If there are none, whether the bean holds one. */
    boolean areTouchedBy(List<Segment> steps) {
        // A variable splits one name into several steps.
        String path = Spelling.relaxed(PropertyNames.spell(steps)).replace(".", "");
        return names.stream().anyMatch(name -> steps.isEmpty() || path.contains(name));
    }

    private void visit(Class<?> type) {
        if (type.getClassLoader() == null || !seen.add(type)) {
            return;
        }
        try {
            ReflectionUtils.doWithFields(
                    type,
                    field -> {
                        if (field.isAnnotationPresent(Secret.class)) {
                            names.add(Spelling.relaxed(field.getName()));
                        }
                        add(field.getName(), field.getAnnotatedType());
                    },
                    field -> !Modifier.isStatic(field.getModifiers()));
            ReflectionUtils.doWithMethods(
                    type,
                    method -> {
                        String name = method.getName().substring("get".length());
                        if (method.isAnnotationPresent(Secret.class)
                                || Stream.of(method.getParameters())
                                        .anyMatch(given -> given.isAnnotationPresent(Secret.class))) {
                            names.add(Spelling.relaxed(name));
                        }
                    },
                    method -> method.getName().matches("[gs]et.+"));
        } catch (IllegalStateException | LinkageError | TypeNotPresentException lacksAnOptionalLibrary) {
            // Boot cannot bind such a class either, so no key leads into it.
        }
    }

    private void add(String name, AnnotatedType use) {
        Class<?> type = ResolvableType.forType(use.getType()).toClass();
        if (use.isAnnotationPresent(Secret.class) || type.isAnnotationPresent(Secret.class)) {
            names.add(Spelling.relaxed(name));
        }
        if (use instanceof AnnotatedArrayType array) {
            add(name, array.getAnnotatedGenericComponentType());
        } else if (use instanceof AnnotatedParameterizedType generic) {
            Stream.of(generic.getAnnotatedActualTypeArguments()).forEach(argument -> add(name, argument));
        }
        visit(type);
    }
}
