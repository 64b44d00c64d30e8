package dev.typedcodec.internal.model.read;

import dev.typedcodec.internal.model.Annotations;
import dev.typedcodec.internal.model.Host;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The declarations of one class, with the annotations of its supertypes and of the application's mix-ins merged in. */
final class ClassScan {

    private final Class<?> type;

    /** The class and its supertypes, each after its mix-in. */
    private final List<Class<?>> sources = new ArrayList<>();

    private final Set<Class<?>> lineage = new LinkedHashSet<>();
    private final Annotations annotations;
    private final Annotations ownAnnotations;
    private @Nullable List<Property> properties;

    ClassScan(Class<?> type, @Nullable Host host) {
        this.type = type;
        Deque<Class<?>> waiting = new ArrayDeque<>(List.of(type));
        while (!waiting.isEmpty()) {
            Class<?> next = waiting.remove();
            if (next.getClassLoader() != null && lineage.add(next)) {
                Class<?> mixIn = host == null ? null : host.mixIn(next);
                for (Class<?> part = mixIn; part != null && part != Object.class; part = part.getSuperclass()) {
                    sources.add(part);
                }
                sources.add(next);
                Optional.ofNullable(next.getSuperclass()).ifPresent(waiting::add);
                waiting.addAll(List.of(next.getInterfaces()));
            }
        }
        annotations = merged(sources.stream());
        ownAnnotations = merged(sources.stream().limit(sources.indexOf(type) + 1));
    }

    Class<?> type() {
        return type;
    }

    /** The class and its supertypes outside the JDK, nearest first. */
    Set<Class<?>> lineage() {
        return lineage;
    }

    Annotations annotations() {
        return annotations;
    }

    /** Those of the class and its mix-in, without the inherited ones. */
    Annotations ownAnnotations() {
        return ownAnnotations;
    }

    List<Property> properties() {
        if (properties == null) {
            properties = new PropertyFinder(this).find();
        }
        return properties;
    }

    /** The instance fields, a superclass's first. */
    List<Field> fields() {
        List<Field> fields = new ArrayList<>();
        for (Class<?> owner = type; owner != null && owner.getClassLoader() != null; owner = owner.getSuperclass()) {
            fields.addAll(
                    0,
                    Arrays.stream(owner.getDeclaredFields())
                            .filter(field -> !field.isSynthetic() && !Modifier.isStatic(field.getModifiers()))
                            .toList());
        }
        return fields;
    }

    /** The methods that are not overridden, by name, since reflection gives them in no set order. */
    List<Method> methods() {
        Map<String, Method> methods = new TreeMap<>();
        for (Class<?> owner : lineage) {
            for (Method method : owner.getDeclaredMethods()) {
                if (!method.isSynthetic()) {
                    methods.putIfAbsent(method.getName() + Arrays.toString(method.getParameterTypes()), method);
                }
            }
        }
        return List.copyOf(methods.values());
    }

    /** The constructors, and the class's own static methods that give an instance. */
    List<Executable> makers() {
        Stream<Executable> factories = methods().stream()
                .filter(method -> Modifier.isStatic(method.getModifiers())
                        && method.getDeclaringClass() == type
                        && type.isAssignableFrom(method.getReturnType()))
                .map(Executable.class::cast);
        Stream<Constructor<?>> constructors = Arrays.stream(type.getDeclaredConstructors())
                .filter(constructor -> !constructor.isSynthetic() && !type.isEnum());
        return Stream.concat(constructors, factories).toList();
    }

    Annotations annotationsOf(Field field) {
        return merged(sources.stream()
                .filter(source -> source == field.getDeclaringClass() || !lineage.contains(source))
                .flatMap(source -> Arrays.stream(source.getDeclaredFields()))
                .filter(other -> other.getName().equals(field.getName())));
    }

    Annotations annotationsOf(Executable executable) {
        return merged(declarationsOf(executable));
    }

    Annotations annotationsOf(Executable executable, int parameter) {
        return merged(declarationsOf(executable).map(declaration -> declaration.getParameters()[parameter]));
    }

    /** Every declaration that could carry an annotation, with the annotations that it has. */
    Map<String, Annotations> annotatedMembers() {
        Map<String, Annotations> all = new LinkedHashMap<>();
        fields().forEach(field -> all.merge(field.getName(), annotationsOf(field), Annotations::and));
        Stream.concat(methods().stream(), makers().stream()).forEach(executable -> {
            String name = executable instanceof Method ? executable.getName() : "its constructor";
            all.merge(name, annotationsOf(executable), Annotations::and);
            for (int i = 0; i < executable.getParameterCount(); i++) {
                all.merge(name, annotationsOf(executable, i), Annotations::and);
            }
        });
        return all;
    }

    private Stream<Executable> declarationsOf(Executable executable) {
        boolean method = executable instanceof Method;
        return sources.stream()
                .filter(source -> method || source == type || !lineage.contains(source))
                .<Executable>flatMap(source ->
                        Arrays.stream(method ? source.getDeclaredMethods() : source.getDeclaredConstructors()))
                .filter(other -> (!method || other.getName().equals(executable.getName()))
                        && !other.isSynthetic()
                        && Arrays.equals(other.getParameterTypes(), executable.getParameterTypes()));
    }

    private static Annotations merged(Stream<? extends AnnotatedElement> elements) {
        return elements.map(element -> Annotations.of(element.getDeclaredAnnotations()))
                .reduce(Annotations.NONE, Annotations::and);
    }
}
