package dev.typedcodec.internal.model.read;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonGetter;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.internal.model.Annotations;
import dev.typedcodec.internal.model.TypeUse;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.annotation.JsonSerialize;

/** The field, accessors and creator parameter that together are one member of a class. */
final class Property {

    /** The name of the property that {@code @JsonAnyGetter} and {@code @JsonAnySetter} methods make. */
    static final String REST = "(other keys)";

    final String name;

    @Nullable
    RecordComponent component;

    @Nullable
    Field field;

    @Nullable
    Method getter;

    @Nullable
    Method setter;

    @Nullable
    Parameter parameter;

    Annotations onField = Annotations.NONE;
    Annotations onGetter = Annotations.NONE;

    /** Those of the setter, of its parameter and of the creator's. */
    Annotations onInput = Annotations.NONE;

    Property(String name) {
        this.name = name;
    }

    Annotations annotations() {
        return onGetter.and(onField).and(onInput);
    }

    /** The type with all of the property's annotations. */
    TypeUse typeIn(TypeUse owner) {
        TypeUse ofGetter = getter == null ? null : TypeUse.of(getter.getAnnotatedReturnType(), getter, owner);
        TypeUse ofParameter = parameter == null
                ? null
                : TypeUse.of(parameter.getAnnotatedType(), parameter.getDeclaringExecutable(), owner);
        TypeUse type;
        if (component != null) {
            type = TypeUse.of(component.getAnnotatedType(), component.getDeclaringRecord(), owner);
        } else if (field != null && (parameter == null || parameter.getType() == field.getType())) {
            type = TypeUse.of(field.getAnnotatedType(), field, owner);
        } else if (ofParameter != null) {
            type = ofParameter;
        } else if (ofGetter != null) {
            type = ofGetter;
        } else {
            Method method = Objects.requireNonNull(setter);
            List<TypeUse> parameters = Arrays.stream(method.getParameters())
                    .map(one -> TypeUse.of(one, owner))
                    .toList();
            type = parameters.size() == 1
                    ? parameters.get(0)
                    : new TypeUse(Map.class, parameters, Annotations.NONE, false, false);
        }
        // An annotation such as JSpecify's, or one on an element, is part of the type of whichever declaration has it.
        if (ofGetter != null) {
            type = type.and(ofGetter);
        }
        if (ofParameter != null) {
            type = type.and(ofParameter);
        }
        if (setter != null && setter.getParameterCount() == 1) {
            type = type.and(TypeUse.of(setter.getAnnotatedParameterTypes()[0], setter, owner));
        }
        return type.declaredWith(annotations());
    }

    /** Whether a program outside the class is meant to see the value. */
    boolean isShown() {
        return (getter != null && (Modifier.isPublic(getter.getModifiers()) || isExplicit(onGetter)))
                || (field != null && (isOpen(field) || isExplicit(annotations())))
                || (getter != null && field != null && !Modifier.isPrivate(getter.getModifiers()));
    }

    boolean isRest() {
        JsonAnySetter in = annotations().find(JsonAnySetter.class);
        JsonAnyGetter out = annotations().find(JsonAnyGetter.class);
        return (in != null && in.enabled()) || (out != null && out.enabled());
    }

    static boolean isExplicit(Annotations annotations) {
        return annotations.all().stream()
                .anyMatch(annotation -> annotation instanceof JsonProperty
                        || annotation instanceof JsonGetter
                        || annotation instanceof JsonSetter
                        || annotation instanceof JsonAnyGetter
                        || annotation instanceof JsonAnySetter
                        || annotation instanceof JsonUnwrapped
                        || annotation instanceof JsonSerialize
                        || annotation instanceof JsonFormat
                        || annotation instanceof JsonValue
                        || annotation instanceof Default);
    }

    private static boolean isOpen(Field field) {
        return !Modifier.isPrivate(field.getModifiers()) && !Modifier.isTransient(field.getModifiers());
    }
}
