package dev.typedcodec.internal.model;

import dev.typedcodec.option.Nullness;
import jakarta.validation.constraints.Null;
import java.lang.invoke.MethodType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.NullUnmarked;
import org.jspecify.annotations.Nullable;

/**
 * One use of a type, with every variable resolved and the annotations of each part.
 *
 * @param arguments the type arguments, or an array's element type
 * @param annotations those on the type, and those on the member or parameter that has it
 * @param nullMarked whether it is written in {@code @NullMarked} code
 * @param unspecified whether nothing was said about it, as for {@code ?} or the argument of a raw type
 */
public record TypeUse(
        Class<?> raw, List<TypeUse> arguments, Annotations annotations, boolean nullMarked, boolean unspecified) {

    static final TypeUse ANYTHING = new TypeUse(Object.class, List.of(), Annotations.NONE, false, true);

    /** A type that has no annotations. */
    public static TypeUse of(Type type) {
        return new TypeVariables(Map.of()).resolve(type);
    }

    /** A type as it is written at a place, such as a method, in the code of {@code owner} or of a supertype of it. */
    public static TypeUse of(AnnotatedType type, AnnotatedElement place, TypeUse owner) {
        return TypeVariables.of(owner).resolve(type, isNullMarked(place));
    }

    /** The type of a parameter, with the parameter's own annotations. */
    public static TypeUse of(Parameter parameter, TypeUse owner) {
        return of(parameter.getAnnotatedType(), parameter.getDeclaringExecutable(), owner)
                .declaredWith(Annotations.of(parameter.getAnnotations()));
    }

    public TypeUse argument(int index) {
        return arguments.get(index);
    }

    /** This type with more annotations, which come before its own. */
    public TypeUse with(Annotations more) {
        return annotated(more.and(annotations));
    }

    /** This type with the annotations, at every depth, of another use of it. The use of another type adds nothing. */
    public TypeUse and(TypeUse other) {
        if (!toType().equals(other.toType())) {
            return this;
        }
        List<TypeUse> both = IntStream.range(0, arguments.size())
                .mapToObj(i -> argument(i).and(other.argument(i)))
                .toList();
        return new TypeUse(raw, both, annotations.and(other.annotations), nullMarked, unspecified);
    }

    /** This type with other annotations. */
    public TypeUse annotated(Annotations others) {
        return new TypeUse(raw, arguments, others, nullMarked, unspecified);
    }

    /** This type as that of a declaration. Java puts {@code @Size(max = 2) String[]} on the element too; we do not. */
    public TypeUse declaredWith(Annotations declared) {
        return (raw.isArray() ? withoutOnElements(declared) : this).with(declared);
    }

    /** This type without anything that belongs to one use of it. */
    public TypeUse bare() {
        return new TypeUse(raw, arguments, Annotations.NONE, false, false);
    }

    /** This type seen as one of its supertypes, such as {@code Collection}. */
    public TypeUse as(Class<?> supertype) {
        return raw == supertype ? this : TypeVariables.of(this).apply(supertype);
    }

    /** A subtype with the arguments that follow from this type's, or {@code null} if it cannot be of this type. */
    public @Nullable TypeUse subtype(Class<?> subtype) {
        return TypeVariables.subtype(this, subtype);
    }

    /** The class of this type's values, which for a primitive is its box. */
    public Class<?> boxed() {
        return MethodType.methodType(raw).wrap().returnType();
    }

    /** Whether this type, as it is declared, has {@code null} among its values. */
    public boolean admitsNull(Nullness nullness) {
        if (raw.isPrimitive()) {
            return false;
        }
        if (annotations.hasNamed("Nullable") || annotations.has(Null.class)) {
            return true;
        }
        if (annotations.hasNamed("NonNull") || annotations.hasNamed("Nonnull")) {
            return false;
        }
        return unspecified || raw == Void.class || (nullness == Nullness.DECLARED && !nullMarked);
    }

    /** This type and all of its parts. */
    public Stream<TypeUse> parts() {
        return Stream.concat(Stream.of(this), arguments.stream().flatMap(TypeUse::parts));
    }

    /** This type as reflection spells it. */
    public Type toType() {
        return arguments.isEmpty() || raw.isArray()
                ? raw
                : new Parameterized(raw, arguments.stream().map(TypeUse::toType).toList());
    }

    @Override
    public String toString() {
        if (arguments.isEmpty() || raw.isArray()) {
            return raw.getSimpleName();
        }
        return arguments.stream()
                .map(TypeUse::toString)
                .collect(Collectors.joining(", ", raw.getSimpleName() + "<", ">"));
    }

    private TypeUse withoutOnElements(Annotations declared) {
        return raw.isArray()
                ? new TypeUse(raw, List.of(argument(0).withoutOnElements(declared)), annotations, nullMarked, false)
                : annotated(annotations.only(annotation -> !declared.all().contains(annotation)));
    }

    static boolean isNullMarked(AnnotatedElement place) {
        if (place.isAnnotationPresent(NullMarked.class) || place.isAnnotationPresent(NullUnmarked.class)) {
            return !place.isAnnotationPresent(NullUnmarked.class);
        }
        if (place instanceof java.lang.reflect.Member member) {
            return isNullMarked(member.getDeclaringClass());
        }
        if (!(place instanceof Class<?> type)) {
            return false;
        }
        AnnotatedElement outer =
                type.getEnclosingMethod() != null ? type.getEnclosingMethod() : type.getEnclosingClass();
        if (outer != null) {
            return isNullMarked(outer);
        }
        Package home = type.getPackage();
        boolean packageSays = home != null
                && (home.isAnnotationPresent(NullMarked.class) || home.isAnnotationPresent(NullUnmarked.class));
        return isNullMarked(packageSays ? home : type.getModule());
    }

    private record Parameterized(Class<?> raw, List<Type> arguments) implements ParameterizedType {

        @Override
        public Type[] getActualTypeArguments() {
            return arguments.toArray(Type[]::new);
        }

        @Override
        public Type getRawType() {
            return raw;
        }

        @Override
        public @Nullable Type getOwnerType() {
            return raw.getDeclaringClass();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof ParameterizedType that
                    && raw.equals(that.getRawType())
                    && Arrays.equals(getActualTypeArguments(), that.getActualTypeArguments());
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(getActualTypeArguments()) ^ Objects.hashCode(getOwnerType()) ^ raw.hashCode();
        }

        @Override
        public String toString() {
            return arguments.stream()
                    .map(Type::getTypeName)
                    .collect(Collectors.joining(", ", raw.getName() + "<", ">"));
        }
    }
}
