package dev.typedcodec.spring.internal.host;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import dev.typedcodec.annotation.Typed;
import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.internal.bind.Engine;
import dev.typedcodec.internal.model.ConvertedShape;
import dev.typedcodec.internal.model.CustomShape;
import dev.typedcodec.internal.model.ListShape;
import dev.typedcodec.internal.model.MapShape;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.OptionalShape;
import dev.typedcodec.internal.model.PatchShape;
import dev.typedcodec.internal.model.Settings;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.SplitShape;
import dev.typedcodec.internal.model.TypeUse;
import dev.typedcodec.internal.model.UnionShape;
import dev.typedcodec.spi.AdaptedBy;
import dev.typedcodec.type.Patch;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Tells our types from those that stay with Jackson. */
public final class Ownership {

    private final Engine engine;

    Ownership(Engine engine) {
        this.engine = engine;
    }

    Engine engine() {
        return engine;
    }

    /** Whether the type could be ours, or a container of ours. This is far quicker than working the type out. */
    public boolean mayBeOurs(TypeUse type) {
        Class<?> raw = type.raw();
        if (mayBeOurs(raw)) {
            return true;
        } else if (Map.class.isAssignableFrom(raw)) {
            return mayBeOurs(type.as(Map.class).argument(1));
        }
        boolean container =
                raw.isArray() || raw == Optional.class || (isJdk(raw) && Iterable.class.isAssignableFrom(raw));
        return container && type.arguments().stream().anyMatch(this::mayBeOurs);
    }

    /** Whether we read this root: a type of ours, or a collection, a map or an optional of such. */
    public static boolean reads(Binding binding) {
        return takes(binding.slot(), SplitShape::reading);
    }

    /** Whether we write this root. */
    public static boolean writes(Binding binding) {
        return takes(binding.slot(), SplitShape::writing);
    }

    /** What is declared anywhere inside a type that is not ours. */
    public Contents inside(TypeUse wrapper) {
        List<TypeUse> ours = new ArrayList<>();
        boolean open = false;
        Set<Class<?>> entered = new HashSet<>();
        Deque<TypeUse> pending = new ArrayDeque<>(List.of(wrapper));
        while (!pending.isEmpty()) {
            TypeUse type = pending.remove();
            Class<?> raw = type.raw();
            Binding binding = mayBeOurs(raw) ? engine.bind(type.bare()) : null;
            open |= binding != null && writes(binding);
            if (binding != null && reads(binding)) {
                ours.add(type.bare());
                continue;
            }
            open |= raw == Object.class || (raw.isInterface() && !isJdk(raw));
            pending.addAll(type.arguments());
            if (entered.add(raw)) {
                pending.addAll(heldIfKnown(raw));
            }
        }
        return new Contents(ours, open);
    }

    /** Why a type is ours, for the log. */
    public String why(Class<?> type) {
        if (type.isAnnotationPresent(Typed.class)) {
            return "as it is marked @Typed";
        }
        return JacksonHost.of(engine).owns(type) && (type.isRecord() || type.isSealed())
                ? "as a " + (type.isRecord() ? "record" : "sealed type") + " in the application's packages"
                : "as it is a variant, is registered, or uses typed-codec's annotations or types";
    }

    /** Why a type is not ours, for the log. */
    public String whyNot(TypeUse type) {
        Class<?> raw = type.raw();
        JacksonHost host = JacksonHost.of(engine);
        String reason = host.reasonFor(raw);
        if (reason != null) {
            return "as " + reason;
        } else if ((raw.isRecord() || raw.isSealed()) && !isJdk(raw) && !host.owns(raw)) {
            return "as it is outside the application's packages and typed-codec.packages";
        }
        return "as it is no record, sealed type or @Typed class, or has a serializer or a deserializer of its own";
    }

    boolean mayBeOurs(Class<?> type) {
        if (isJdk(type) || type.isEnum() || type.isArray() || Enum.class.isAssignableFrom(type)) {
            return false;
        }
        Settings settings = engine.settings();
        return type == Patch.class
                || type.isRecord()
                || !settings.factories.isEmpty()
                || settings.conversions.stream().anyMatch(known -> known.type().raw() == type)
                || settings.subtypes.stream().anyMatch(known -> known.base() == type || known.type() == type)
                || TypeHierarchy.of(type).anyMatch(this::isMarked);
    }

    private boolean isMarked(Class<?> type) {
        Class<?> mixIn = JacksonHost.of(engine).mixIn(type);
        return !isJdk(type) && (type.isSealed() || hasMark(type) || (mixIn != null && hasMark(mixIn)));
    }

    private static boolean hasMark(Class<?> type) {
        return type.isAnnotationPresent(Typed.class)
                || type.isAnnotationPresent(AdaptedBy.class)
                || type.isAnnotationPresent(JsonSubTypes.class);
    }

    /** A library's class may have fields whose types are not on the class path, and those hold nothing of ours. */
    private static List<TypeUse> heldIfKnown(Class<?> type) {
        try {
            return held(type);
        } catch (LinkageError | TypeNotPresentException absent) {
            return List.of();
        }
    }

    /** Goes by fields, since Jackson's own introspection of every type would slow the start down. */
    private static List<TypeUse> held(Class<?> type) {
        List<TypeUse> held = new ArrayList<>();
        if (isJdk(type) || type.isEnum()) {
            return held;
        }
        for (Field field : type.getDeclaredFields()) {
            boolean data = !Modifier.isStatic(field.getModifiers()) && !Modifier.isTransient(field.getModifiers());
            if (data && !field.isSynthetic() && !field.isAnnotationPresent(JsonIgnore.class)) {
                held.add(TypeUse.of(field.getGenericType()));
            }
        }
        if (type.getSuperclass() != null && type.getSuperclass() != Object.class) {
            held.add(TypeUse.of(type.getGenericSuperclass()));
        }
        JsonSubTypes subtypes = type.getAnnotation(JsonSubTypes.class);
        if (subtypes != null) {
            Arrays.stream(subtypes.value()).forEach(subtype -> held.add(TypeUse.of(subtype.value())));
        }
        return held;
    }

    private static boolean takes(Slot slot, Function<SplitShape, Shape> direction) {
        Shape shape = slot.shape() instanceof SplitShape split ? direction.apply(split) : slot.shape();
        if (shape instanceof ListShape list) {
            return takes(list.element(), direction);
        } else if (shape instanceof MapShape map) {
            return takes(map.value(), direction);
        } else if (shape instanceof OptionalShape optional) {
            return takes(optional.value(), direction);
        } else if (shape instanceof ConvertedShape || shape instanceof CustomShape) {
            return !isJdk(slot.type().raw());
        }
        return shape instanceof ObjectShape || shape instanceof UnionShape || shape instanceof PatchShape;
    }

    static boolean isJdk(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader == null || loader == ClassLoader.getPlatformClassLoader();
    }

    /**
     * What a foreign type holds.
     *
     * @param ours the types in it that we read
     * @param open whether a value of it may hold something that we write
     */
    public record Contents(List<TypeUse> ours, boolean open) {}
}
