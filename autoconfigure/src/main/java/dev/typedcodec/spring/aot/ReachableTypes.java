package dev.typedcodec.spring.aot;

import dev.typedcodec.internal.model.Annotations;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.ReflectionHints;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/**
 * Registers all that reading a type's model may reflect on. It goes by the classes and not by the model, since the
 * beans that decide the model do not exist ahead of time.
 */
final class ReachableTypes {

    /** Their classes are not read by us, and bring their own hints. */
    private static final List<String> PLATFORM =
            List.of("java.", "jakarta.", "org.springframework.", "reactor.", "tools.jackson.", "com.fasterxml.");

    private final ReflectionHints hints;
    private final Set<Object> seen = new HashSet<>();

    ReachableTypes(ReflectionHints hints) {
        this.hints = hints;
    }

    void add(ResolvableType type) {
        if (seen.add(type)) {
            add(type.resolve());
            Stream.of(type.isArray() ? new ResolvableType[] {type.getComponentType()} : type.getGenerics())
                    .forEach(this::add);
        }
    }

    void addAnnotationsOf(Executable executable) {
        add(executable.getAnnotations());
        addAnnotationsOf(executable.getAnnotatedReturnType());
        Arrays.stream(executable.getParameterAnnotations()).forEach(this::add);
        Arrays.stream(executable.getAnnotatedParameterTypes()).forEach(this::addAnnotationsOf);
    }

    private void add(@Nullable Class<?> type) {
        if (type == null || type.isPrimitive() || !seen.add(type)) {
            return;
        }
        if (type.isArray()) {
            hints.registerType(type);
            add(type.getComponentType());
        } else if (PLATFORM.stream().noneMatch(type.getName()::startsWith)) {
            enter(type);
        } else if (type.isEnum()) {
            hints.registerType(type, MemberCategory.ACCESS_DECLARED_FIELDS, MemberCategory.INVOKE_PUBLIC_METHODS);
        } else if (type.getPackageName().startsWith("java.util") && !Modifier.isAbstract(type.getModifiers())) {
            hints.registerType(type, MemberCategory.INVOKE_PUBLIC_CONSTRUCTORS);
        }
    }

    private void enter(Class<?> type) {
        hints.registerType(
                type,
                MemberCategory.ACCESS_DECLARED_FIELDS,
                MemberCategory.INVOKE_DECLARED_CONSTRUCTORS,
                MemberCategory.INVOKE_DECLARED_METHODS);
        // @NullMarked is mostly on the package.
        String info = type.getPackageName() + ".package-info";
        if (ClassUtils.isPresent(info, type.getClassLoader())) {
            hints.registerType(ClassUtils.resolveClassName(info, type.getClassLoader()));
        }
        add(type.getAnnotations());
        ResolvableType resolvable = ResolvableType.forClass(type);
        add(resolvable.getSuperType());
        Arrays.stream(resolvable.getInterfaces()).forEach(this::add);
        Stream.ofNullable(type.getPermittedSubclasses()).flatMap(Arrays::stream).forEach(this::add);
        for (Field field : type.getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers())) {
                add(ResolvableType.forField(field));
                add(field.getAnnotations());
                addAnnotationsOf(field.getAnnotatedType());
            }
        }
        Stream.concat(Arrays.stream(type.getDeclaredConstructors()), Arrays.stream(type.getDeclaredMethods()))
                .forEach(this::addMember);
    }

    /** Creators, computed members and builders: their types need not be those of any field. */
    private void addMember(Executable member) {
        addAnnotationsOf(member);
        if (member.getAnnotations().length > 0 || member.getName().equals("builder")) {
            add(ResolvableType.forType(member.getAnnotatedReturnType().getType()));
            Arrays.stream(member.getGenericParameterTypes())
                    .map(ResolvableType::forType)
                    .forEach(this::add);
        }
    }

    private void addAnnotationsOf(AnnotatedType type) {
        add(type.getAnnotations());
        if (type instanceof AnnotatedParameterizedType generic) {
            Arrays.stream(generic.getAnnotatedActualTypeArguments()).forEach(this::addAnnotationsOf);
        } else if (type instanceof AnnotatedArrayType array) {
            addAnnotationsOf(array.getAnnotatedGenericComponentType());
        }
    }

    /** An annotation may name a default's factory, a predicate, an adapter, a subtype or a validator. */
    private void add(Annotation[] annotations) {
        for (Annotation annotation : annotations) {
            Class<? extends Annotation> kind = annotation.annotationType();
            if (!kind.getName().startsWith("java.") && seen.add(annotation)) {
                hints.registerType(kind, MemberCategory.INVOKE_DECLARED_METHODS);
                add(kind.getAnnotations());
                for (Method attribute : kind.getDeclaredMethods()) {
                    addNamed(Annotations.attribute(annotation, attribute.getName()));
                }
            }
        }
    }

    private void addNamed(@Nullable Object value) {
        if (value instanceof Class<?> named) {
            hints.registerType(named, MemberCategory.INVOKE_DECLARED_CONSTRUCTORS);
            add(named);
        } else if (value instanceof Annotation nested) {
            add(new Annotation[] {nested});
        } else if (value instanceof Object[] values) {
            Arrays.stream(values).forEach(this::addNamed);
        }
    }
}
