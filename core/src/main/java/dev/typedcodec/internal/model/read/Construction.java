package dev.typedcodec.internal.model.read;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.typedcodec.internal.model.Annotations;
import dev.typedcodec.internal.model.Call;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.problem.DefinitionException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How an object is made from its properties: by a creator or a builder, and then by setters and fields. */
final class Construction {

    private final ClassScan scan;
    private final @Nullable Executable maker;
    private final List<Property> parameters = new ArrayList<>();
    private final @Nullable BuilderCalls builder;
    private @Nullable String obstacle;

    Construction(ClassScan scan) {
        this.scan = scan;
        List<Executable> marked =
                scan.makers().stream().filter(this::isPropertiesCreator).toList();
        if (marked.size() > 1) {
            obstacle = "more than one @JsonCreator takes its members";
        }
        Constructor<?> plain = plainConstructor();
        boolean mutable = plain != null && plain.getParameterCount() == 0;
        boolean byBuilder = marked.isEmpty()
                && (BuilderCalls.isNamed(scan) || (!mutable && !scan.type().isRecord()));
        builder = byBuilder ? BuilderCalls.find(scan) : null;
        maker = builder != null ? null : marked.isEmpty() ? plain : marked.get(0);
        if (maker != null) {
            bindParameters(maker);
        } else if (builder == null) {
            obstacle = "it needs a constructor without parameters, a single constructor, a @JsonCreator or a builder";
        }
    }

    /** The creator that takes the whole value as its one parameter, if there is one. */
    static @Nullable Executable delegating(ClassScan scan) {
        return scan.makers().stream()
                .filter(maker -> isDelegating(scan, maker))
                .findFirst()
                .orElse(null);
    }

    /** Why no object can be made, if that is so. */
    @Nullable
    String obstacle() {
        return obstacle;
    }

    boolean stores(Property property) {
        return parameters.contains(property) || (builder != null && builder.takes(property)) || isSettable(property);
    }

    /** The creator and the properties that it takes, if it alone makes the object. */
    @Nullable
    MethodHandle soleCall(List<Property> stored) {
        return maker != null && parameters.containsAll(stored) && stored.containsAll(parameters)
                ? Handles.of(maker)
                : null;
    }

    List<Property> parameters() {
        return parameters;
    }

    /** Takes an array with a value for each of these properties. {@link Member#ABSENT} leaves one as it is. */
    Call creator(List<Property> stored) {
        int[] indexes = parameters.stream().mapToInt(stored::indexOf).toArray();
        Call make = builder != null ? builder.creator(stored) : byMaker(indexes);
        Map<Integer, MethodHandle> setters = new LinkedHashMap<>();
        for (Property property : stored) {
            if (!parameters.contains(property) && (builder == null || !builder.takes(property))) {
                setters.put(stored.indexOf(property), setter(property));
            }
        }
        if (setters.isEmpty()) {
            return make;
        }
        return values -> {
            Object made = make.invoke(values);
            for (Map.Entry<Integer, MethodHandle> setter : setters.entrySet()) {
                set(setter.getValue(), made, Objects.requireNonNull((@Nullable Object[]) values)[setter.getKey()]);
            }
            return made;
        };
    }

    /** Gives what a property holds before anything is set, or is {@code null} if that cannot be known. */
    @Nullable
    Supplier<@Nullable Object> fresh(Property property, @Nullable MethodHandle getter) {
        Method lombok = scan.methods().stream()
                .filter(method -> method.getName().equals("$default$" + property.name))
                .findFirst()
                .orElse(null);
        if (lombok != null) {
            Call call = Call.of(MethodHandles.dropArguments(Handles.of(lombok), 0, Object.class));
            return () -> call.apply(null);
        }
        if (parameters.contains(property) || getter == null || obstacle != null) {
            return null;
        }
        Call make = creator(List.of());
        Call get = Call.of(getter);
        Supplier<@Nullable Object> fresh = () -> get.apply(make.apply(new Object[0]));
        try {
            Object held = fresh.get();
            // A builder leaves zero in every primitive that it is not given, which is no sign of a default.
            boolean unset = held == null
                    || (builder != null
                            && held.equals(Member.zeroOf(getter.type().returnType())));
            return unset ? null : fresh;
        } catch (RuntimeException refusesToBeEmpty) {
            return null;
        }
    }

    private Call byMaker(int[] indexes) {
        if (maker == null) {
            return values -> {
                throw new DefinitionException(List.of(scan.type().getSimpleName() + ": " + obstacle));
            };
        }
        Call spread = Call.of(Handles.of(maker).asSpreader(Object[].class, indexes.length));
        @Nullable
        Object[] zeros =
                Arrays.stream(maker.getParameterTypes()).map(Member::zeroOf).toArray();
        return argument -> {
            @Nullable Object[] values = Objects.requireNonNull((@Nullable Object[]) argument);
            @Nullable Object[] arguments = zeros.clone();
            for (int i = 0; i < indexes.length; i++) {
                if (indexes[i] >= 0 && values[indexes[i]] != Member.ABSENT) {
                    arguments[i] = values[indexes[i]];
                }
            }
            return spread.invoke(arguments);
        };
    }

    private static void set(MethodHandle setter, @Nullable Object owner, @Nullable Object value) throws Throwable {
        if (setter.type().parameterCount() == 3 && value instanceof Map<?, ?> otherKeys) {
            for (Map.Entry<?, ?> entry : otherKeys.entrySet()) {
                setter.invoke(owner, entry.getKey(), entry.getValue());
            }
        } else if (value != Member.ABSENT) {
            setter.invoke(owner, value);
        }
    }

    private static MethodHandle setter(Property property) {
        return property.setter != null
                ? Handles.of(property.setter)
                : Handles.of(Objects.requireNonNull(property.field), true);
    }

    private boolean isSettable(Property property) {
        return property.setter != null || (property.field != null && !Modifier.isFinal(property.field.getModifiers()));
    }

    private void bindParameters(Executable chosen) {
        List<Property> all = scan.properties();
        List<Property> fields =
                all.stream().filter(property -> property.field != null).toList();
        List<Class<?>> fieldTypes = fields.stream()
                .<Class<?>>map(
                        property -> Objects.requireNonNull(property.field).getType())
                .toList();
        boolean likeFields = fieldTypes.equals(List.of(chosen.getParameterTypes()));
        for (int i = 0; i < chosen.getParameterCount(); i++) {
            Parameter parameter = chosen.getParameters()[i];
            Annotations annotations = scan.annotationsOf(chosen, i);
            String wire = WireNames.explicit(annotations);
            String name = parameter.isNamePresent() ? parameter.getName() : null;
            Property property = all.stream()
                    .filter(candidate -> wire != null
                            && wire.equals(Objects.requireNonNullElse(
                                    WireNames.explicit(candidate.annotations()), candidate.name)))
                    .findFirst()
                    .or(() -> all.stream()
                            .filter(candidate -> candidate.name.equals(name)
                                    || (candidate.field != null
                                            && candidate.field.getName().equals(name)))
                            .findFirst())
                    .orElse(likeFields && name == null ? fields.get(i) : null);
            if (property == null && wire == null && name == null) {
                obstacle = "its creator's parameters have no names; add @JsonProperty, or compile with -parameters";
            }
            if (property == null) {
                property = new Property(wire != null ? wire : parameter.getName());
                all.add(property);
            }
            property.parameter = parameter;
            property.onInput = property.onInput.and(annotations);
            parameters.add(property);
        }
    }

    private @Nullable Constructor<?> plainConstructor() {
        Class<?> type = scan.type();
        if (Modifier.isAbstract(type.getModifiers())
                || (type.isMemberClass() && !Modifier.isStatic(type.getModifiers()))) {
            return null;
        }
        List<Constructor<?>> all = Arrays.stream(type.getDeclaredConstructors())
                .filter(one -> !one.isSynthetic())
                .toList();
        List<Class<?>> held =
                scan.fields().stream().<Class<?>>map(Field::getType).toList();
        Optional<Constructor<?>> whole = all.stream()
                .filter(one -> held.equals(List.of(one.getParameterTypes())))
                .findFirst();
        Optional<Constructor<?>> empty =
                all.stream().filter(one -> one.getParameterCount() == 0).findFirst();
        boolean allFinal = scan.fields().stream().allMatch(field -> Modifier.isFinal(field.getModifiers()));
        return (allFinal ? whole.or(() -> empty) : empty.or(() -> whole)).orElse(all.size() == 1 ? all.get(0) : null);
    }

    private boolean isPropertiesCreator(Executable candidate) {
        JsonCreator creator = scan.annotationsOf(candidate).find(JsonCreator.class);
        return creator != null && creator.mode() != JsonCreator.Mode.DISABLED && !isDelegating(scan, candidate);
    }

    private static boolean isDelegating(ClassScan scan, Executable candidate) {
        JsonCreator creator = scan.annotationsOf(candidate).find(JsonCreator.class);
        if (creator == null || candidate.getParameterCount() != 1) {
            return false;
        }
        if (creator.mode() != JsonCreator.Mode.DEFAULT) {
            return creator.mode() == JsonCreator.Mode.DELEGATING;
        }
        String name = candidate.getParameters()[0].getName();
        return scan.type().isEnum()
                || (!scan.annotationsOf(candidate, 0).has(JsonProperty.class)
                        && (ValueShapes.valueOf(scan) != null
                                || scan.properties().stream()
                                        .noneMatch(property -> property.name.equals(name) && property.isShown())));
    }
}
