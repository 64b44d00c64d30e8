package dev.typedcodec.internal.model.read;

import dev.typedcodec.internal.model.Call;
import dev.typedcodec.internal.model.Member;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonPOJOBuilder;

/** A builder: the one that {@code @JsonDeserialize} names, or the one that a static {@code builder()} gives. */
final class BuilderCalls {

    private final Executable start;
    private final Class<?> type;
    private final Method build;
    private final String prefix;

    private BuilderCalls(Executable start, Class<?> type, Method build, String prefix) {
        this.start = start;
        this.type = type;
        this.build = build;
        this.prefix = prefix;
    }

    static boolean isNamed(ClassScan scan) {
        JsonDeserialize named = scan.ownAnnotations().find(JsonDeserialize.class);
        return named != null && named.builder() != Void.class;
    }

    static @Nullable BuilderCalls find(ClassScan scan) {
        JsonDeserialize named = scan.ownAnnotations().find(JsonDeserialize.class);
        boolean explicit = named != null && named.builder() != Void.class;
        Stream<? extends Executable> starts = named != null && explicit
                ? Arrays.stream(named.builder().getDeclaredConstructors())
                : Arrays.stream(scan.type().getDeclaredMethods())
                        .filter(method ->
                                method.getName().equals("builder") && Modifier.isStatic(method.getModifiers()));
        Executable start =
                starts.filter(one -> one.getParameterCount() == 0).findFirst().orElse(null);
        if (start == null) {
            return null;
        }
        Class<?> type = start instanceof Method method ? method.getReturnType() : start.getDeclaringClass();
        JsonPOJOBuilder names = type.getAnnotation(JsonPOJOBuilder.class);
        String buildName = names == null ? "build" : names.buildMethodName();
        String prefix = names != null ? names.withPrefix() : "with";
        if (named != null && !named.builderPrefix().equals(JsonDeserialize.USE_DEFAULT_PREFIX)) {
            prefix = named.builderPrefix();
        }
        Method build = methodsOf(type)
                .filter(method -> method.getName().equals(buildName) && method.getParameterCount() == 0)
                .findFirst()
                .orElse(null);
        return build == null ? null : new BuilderCalls(start, type, build, prefix);
    }

    boolean takes(Property property) {
        return methodFor(property) != null;
    }

    Call creator(List<Property> stored) {
        MethodHandle begin = Handles.of(start);
        MethodHandle end = Handles.of(build);
        Map<Integer, MethodHandle> steps = new LinkedHashMap<>();
        for (Property property : stored) {
            Method method = methodFor(property);
            if (method != null) {
                steps.put(stored.indexOf(property), Handles.of(method));
            }
        }
        return argument -> {
            Object builder = begin.invoke();
            for (Map.Entry<Integer, MethodHandle> step : steps.entrySet()) {
                Object value = Objects.requireNonNull((@Nullable Object[]) argument)[step.getKey()];
                Object next = value == Member.ABSENT ? null : step.getValue().invoke(builder, value);
                builder = type.isInstance(next) ? next : builder;
            }
            return end.invoke(builder);
        };
    }

    private @Nullable Method methodFor(Property property) {
        Field field = property.field;
        if (field == null) {
            return null;
        }
        String capital = Character.toUpperCase(property.name.charAt(0)) + property.name.substring(1);
        List<String> names = List.of(field.getName(), prefix + capital, "set" + capital);
        return methodsOf(type)
                .filter(method -> names.contains(method.getName())
                        && method.getParameterCount() == 1
                        && method.getParameterTypes()[0].isAssignableFrom(field.getType()))
                .findFirst()
                .orElse(null);
    }

    private static Stream<Method> methodsOf(Class<?> type) {
        return Stream.<Class<?>>iterate(type, owner -> owner != null && owner != Object.class, Class::getSuperclass)
                .flatMap(owner -> Arrays.stream(owner.getDeclaredMethods()));
    }
}
