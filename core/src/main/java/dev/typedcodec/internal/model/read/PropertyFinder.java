package dev.typedcodec.internal.model.read;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import dev.typedcodec.annotation.AfterDecode;
import dev.typedcodec.internal.model.Annotations;
import dev.typedcodec.internal.model.TypeUse;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Groups the fields and methods of a class into properties, by Jackson's conventions and by those of records. */
final class PropertyFinder {

    private final ClassScan scan;
    private final Map<String, Property> properties = new LinkedHashMap<>();

    PropertyFinder(ClassScan scan) {
        this.scan = scan;
    }

    List<Property> find() {
        List<Method> methods = scan.methods().stream()
                .filter(method -> !Modifier.isStatic(method.getModifiers()))
                .toList();
        RecordComponent[] components = scan.type().getRecordComponents();
        for (RecordComponent component : components == null ? new RecordComponent[0] : components) {
            Property property = named(component.getName());
            property.component = component;
            property.onField = Annotations.of(component.getAnnotations());
        }
        for (Field field : scan.fields()) {
            Property property = named(nameOf(field, methods));
            property.field = field;
            property.onField = scan.annotationsOf(field).and(property.onField);
        }
        methods.stream().filter(method -> method.getParameterCount() == 0).forEach(this::addGetter);
        methods.stream().filter(method -> method.getParameterCount() > 0).forEach(this::addSetter);
        List.copyOf(properties.values()).forEach(this::joinByKey);
        properties
                .values()
                .removeIf(property -> property.field != null
                        && Modifier.isTransient(property.field.getModifiers())
                        && !Property.isExplicit(property.annotations()));
        return new ArrayList<>(properties.values());
    }

    /** Methods of unlike names are one property if annotations give them one key. */
    private void joinByKey(Property lone) {
        String key = WireNames.explicit(lone.annotations());
        if (key == null || lone.field != null || (lone.getter == null) == (lone.setter == null)) {
            return;
        }
        for (Property other : properties.values()) {
            boolean lacksIt = lone.getter == null ? other.setter == null : other.getter == null;
            if (lacksIt
                    && other.component == null
                    && key.equals(Objects.requireNonNullElse(WireNames.explicit(other.annotations()), other.name))
                    && classOf(other) == classOf(lone)) {
                other.getter = other.getter == null ? lone.getter : other.getter;
                other.setter = other.setter == null ? lone.setter : other.setter;
                other.onGetter = other.onGetter.and(lone.onGetter);
                other.onInput = other.onInput.and(lone.onInput);
                properties.remove(lone.name);
                return;
            }
        }
    }

    private Class<?> classOf(Property property) {
        boolean empty = property.field == null && property.getter == null && property.setter == null;
        return empty ? void.class : property.typeIn(TypeUse.of(scan.type())).raw();
    }

    /** Lombok names the getter of {@code boolean isActive} like the field, which makes the property {@code active}. */
    private String nameOf(Field field, List<Method> methods) {
        String bean = after("is", field.getName());
        boolean renamed = bean != null
                && !scan.type().isRecord()
                && field.getType() == boolean.class
                && methods.stream().anyMatch(method -> method.getName().equals(field.getName()));
        return renamed && bean != null ? bean : field.getName();
    }

    private void addGetter(Method method) {
        if (method.getReturnType() == void.class) {
            return;
        }
        Annotations annotations = scan.annotationsOf(method);
        String bean = after("get", method.getName());
        if (bean == null && (method.getReturnType() == boolean.class || method.getReturnType() == Boolean.class)) {
            bean = after("is", method.getName());
        }
        Property property = properties.get(method.getName());
        if (property == null && annotations.has(JsonAnyGetter.class)) {
            property = bean != null && properties.containsKey(bean) ? named(bean) : named(Property.REST);
        } else if (property == null && bean != null) {
            property = named(matchingField(bean));
        } else if (property == null && Property.isExplicit(annotations)) {
            property = named(method.getName());
        } else if (property == null || annotations.has(AfterDecode.class)) {
            return;
        }
        boolean accessor = property.component != null && method.equals(property.component.getAccessor());
        if (accessor || (property.component == null && (property.getter == null || Property.isExplicit(annotations)))) {
            property.getter = method;
        }
        property.onGetter = property.onGetter.and(annotations);
    }

    private void addSetter(Method method) {
        Annotations annotations = scan.annotationsOf(method);
        String bean = after("set", method.getName());
        Property property;
        if (method.getParameterCount() == 2 && annotations.has(JsonAnySetter.class)) {
            property = properties.values().stream()
                    .filter(Property::isRest)
                    .findFirst()
                    .orElseGet(() -> named(Property.REST));
        } else if (method.getParameterCount() != 1) {
            return;
        } else if (Property.isExplicit(annotations)) {
            property = named(bean != null ? matchingField(bean) : method.getName());
        } else if (bean != null
                && !Modifier.isPrivate(method.getModifiers())
                && !scan.type().isRecord()) {
            property = named(matchingField(bean));
        } else {
            return;
        }
        Class<?> held = property.field != null
                ? property.field.getType()
                : property.getter != null ? property.getter.getReturnType() : null;
        if (method.getParameterCount() == 2 || held == null || method.getParameterTypes()[0].isAssignableFrom(held)) {
            property.setter = method;
            // Jackson does not look at a setter's parameter.
            Annotations onValue = method.getParameterCount() == 1
                    ? scan.annotationsOf(method, 0).only(one -> !JacksonSupport.isJacksons(one.annotationType()))
                    : Annotations.NONE;
            property.onInput = property.onInput.and(annotations).and(onValue);
        }
    }

    /** {@code getXAxis} belongs to a field {@code xAxis}, if there is one. */
    private String matchingField(String bean) {
        String lowered = Character.toLowerCase(bean.charAt(0)) + bean.substring(1);
        return properties.containsKey(lowered) ? lowered : bean;
    }

    private Property named(String name) {
        return properties.computeIfAbsent(name, Property::new);
    }

    /** The JavaBeans name that follows a prefix: {@code getName} gives {@code name}, {@code getURL} gives {@code URL}. */
    private static @Nullable String after(String prefix, String method) {
        if (!method.startsWith(prefix)
                || method.length() == prefix.length()
                || Character.isLowerCase(method.charAt(prefix.length()))) {
            return null;
        }
        String rest = method.substring(prefix.length());
        return rest.length() > 1 && Character.isUpperCase(rest.charAt(1))
                ? rest
                : Character.toLowerCase(rest.charAt(0)) + rest.substring(1);
    }
}
