package dev.typedcodec.internal.model;

import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the type variables of a class and of its supertypes stand for. */
record TypeVariables(Map<TypeVariable<?>, TypeUse> values) {

    static TypeVariables of(TypeUse type) {
        TypeVariables variables = new TypeVariables(new HashMap<>());
        variables.collect(type);
        return variables;
    }

    static @Nullable TypeUse subtype(TypeUse base, Class<?> subtype) {
        if (subtype == base.raw()) {
            return base.bare();
        }
        List<Type> supertypes = new ArrayList<>(List.of(subtype.getGenericInterfaces()));
        supertypes.add(subtype.getGenericSuperclass());
        TypeVariables found = new TypeVariables(new HashMap<>());
        for (Type supertype : supertypes) {
            if (supertype instanceof ParameterizedType generic
                    && generic.getRawType() instanceof Class<?> raw
                    && base.raw().isAssignableFrom(raw)) {
                TypeUse actual = subtype(base, raw);
                if (actual == null || !found.match(generic, actual)) {
                    return null;
                }
            }
        }
        return found.apply(subtype);
    }

    /** The class with its variables filled in. */
    TypeUse apply(Class<?> raw) {
        List<TypeUse> arguments =
                Arrays.stream(raw.getTypeParameters()).map(this::resolve).toList();
        return new TypeUse(raw, arguments, Annotations.NONE, false, false);
    }

    TypeUse resolve(AnnotatedType type, boolean nullMarked) {
        Annotations annotations = Annotations.of(type.getAnnotations());
        if (type instanceof AnnotatedWildcardType wildcard) {
            AnnotatedType[] bounds = wildcard.getAnnotatedUpperBounds();
            boolean unbounded = bounds.length == 0 || bounds[0].getType() == Object.class;
            return (unbounded ? TypeUse.ANYTHING : resolve(bounds[0], nullMarked)).with(annotations);
        }
        if (type instanceof AnnotatedArrayType array) {
            TypeUse element = resolve(array.getAnnotatedGenericComponentType(), nullMarked);
            return new TypeUse(element.raw().arrayType(), List.of(element), annotations, nullMarked, false);
        }
        if (type instanceof AnnotatedParameterizedType generic
                && type.getType() instanceof ParameterizedType plain
                && plain.getRawType() instanceof Class<?> raw) {
            List<TypeUse> arguments = Arrays.stream(generic.getAnnotatedActualTypeArguments())
                    .map(argument -> resolve(argument, nullMarked))
                    .toList();
            return new TypeUse(raw, bounded(raw, arguments), annotations, nullMarked, false);
        }
        TypeUse use = resolve(type.getType());
        return type.getType() instanceof TypeVariable<?>
                ? use.with(annotations)
                : new TypeUse(use.raw(), use.arguments(), annotations, nullMarked, false);
    }

    TypeUse resolve(Type type) {
        if (type instanceof TypeVariable<?> variable) {
            TypeUse value = values.get(variable);
            return value != null ? value : bound(variable);
        }
        if (type instanceof WildcardType wildcard) {
            Type bound = wildcard.getUpperBounds()[0];
            return bound == Object.class ? TypeUse.ANYTHING : resolve(bound);
        }
        if (type instanceof GenericArrayType array) {
            return arrayOf(resolve(array.getGenericComponentType()));
        }
        if (type instanceof ParameterizedType generic && generic.getRawType() instanceof Class<?> raw) {
            List<TypeUse> arguments = Arrays.stream(generic.getActualTypeArguments())
                    .map(this::resolve)
                    .toList();
            return new TypeUse(raw, bounded(raw, arguments), Annotations.NONE, false, false);
        }
        Class<?> raw = (Class<?>) type;
        return raw.isArray() ? arrayOf(resolve(raw.getComponentType())) : new TypeVariables(Map.of()).apply(raw);
    }

    private void collect(TypeUse type) {
        TypeVariable<?>[] parameters = type.raw().getTypeParameters();
        for (int i = 0; i < Math.min(parameters.length, type.arguments().size()); i++) {
            values.putIfAbsent(parameters[i], type.argument(i));
        }
        boolean nullMarked = TypeUse.isNullMarked(type.raw());
        AnnotatedType superclass = type.raw().getAnnotatedSuperclass();
        if (superclass != null) {
            collect(resolve(superclass, nullMarked));
        }
        for (AnnotatedType implemented : type.raw().getAnnotatedInterfaces()) {
            collect(resolve(implemented, nullMarked));
        }
    }

    /** Learns this class's variables from what a supertype's arguments are known to be. */
    private boolean match(Type declared, TypeUse actual) {
        if (declared instanceof TypeVariable<?> variable) {
            values.putIfAbsent(variable, narrowed(actual, variable));
            return true;
        }
        if (declared instanceof ParameterizedType generic && generic.getRawType() == actual.raw()) {
            Type[] arguments = generic.getActualTypeArguments();
            return IntStream.range(0, arguments.length).allMatch(i -> match(arguments[i], actual.argument(i)));
        }
        // By convention, a variant of Void or Object holds no value of the argument, and so suits every argument.
        Class<?> raw = resolve(declared).raw();
        return raw == Void.class || raw == Object.class || actual.raw().isAssignableFrom(raw);
    }

    private static List<TypeUse> bounded(Class<?> raw, List<TypeUse> arguments) {
        TypeVariable<?>[] parameters = raw.getTypeParameters();
        return IntStream.range(0, arguments.size())
                .mapToObj(i -> narrowed(arguments.get(i), parameters[i]))
                .toList();
    }

    private static TypeUse narrowed(TypeUse argument, TypeVariable<?> variable) {
        return argument.raw() == Object.class && variable.getBounds()[0] != Object.class
                ? bound(variable).with(argument.annotations())
                : argument;
    }

    private static TypeUse bound(TypeVariable<?> variable) {
        Type bound = variable.getBounds()[0];
        if (bound instanceof TypeVariable<?> outer) {
            return bound(outer);
        }
        // A bound may mention its own variable, so its arguments are followed only where they are plain classes.
        Class<?> raw = (Class<?>) (bound instanceof ParameterizedType generic ? generic.getRawType() : bound);
        Type[] given =
                bound instanceof ParameterizedType generic ? generic.getActualTypeArguments() : raw.getTypeParameters();
        List<TypeUse> arguments = Arrays.stream(given)
                .map(type -> type instanceof Class<?> plain && plain.getTypeParameters().length == 0
                        ? TypeUse.of(plain)
                        : TypeUse.ANYTHING)
                .toList();
        return new TypeUse(raw, arguments, Annotations.NONE, false, true);
    }

    private static TypeUse arrayOf(TypeUse element) {
        return new TypeUse(element.raw().arrayType(), List.of(element), Annotations.NONE, false, false);
    }
}
