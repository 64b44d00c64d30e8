package dev.typedcodec.internal.model.read;

import com.fasterxml.jackson.annotation.JsonKey;
import dev.typedcodec.internal.model.Annotations;
import dev.typedcodec.internal.model.Call;
import dev.typedcodec.internal.model.ForeignShape;
import dev.typedcodec.internal.model.Host;
import dev.typedcodec.internal.model.Inclusion;
import dev.typedcodec.internal.model.ListShape;
import dev.typedcodec.internal.model.MapShape;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.OmittableShape;
import dev.typedcodec.internal.model.OptionalShape;
import dev.typedcodec.internal.model.PatchShape;
import dev.typedcodec.internal.model.Scalar;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.SplitShape;
import dev.typedcodec.internal.model.TypeUse;
import dev.typedcodec.option.Nullness;
import dev.typedcodec.type.Omittable;
import dev.typedcodec.type.Patch;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The shapes of arrays, collections, maps and wrappers. */
final class ContainerShapes {

    private static final Map<Class<?>, Class<?>> OPTIONAL_CONTENTS = Map.of(
            OptionalInt.class, Integer.class, OptionalLong.class, Long.class, OptionalDouble.class, Double.class);

    private static final Map<Class<?>, Class<?>> IMPLEMENTATIONS = Map.of(
            SortedSet.class, TreeSet.class,
            NavigableSet.class, TreeSet.class,
            Queue.class, ArrayDeque.class,
            Deque.class, ArrayDeque.class,
            HashSet.class, LinkedHashSet.class,
            HashMap.class, LinkedHashMap.class,
            SortedMap.class, TreeMap.class,
            NavigableMap.class, TreeMap.class,
            ConcurrentMap.class, ConcurrentHashMap.class,
            ConcurrentNavigableMap.class, ConcurrentSkipListMap.class);

    private final ModelReader model;

    ContainerShapes(ModelReader model) {
        this.model = model;
    }

    /** The shape, or {@code null} if the type is no container that we can make. */
    @Nullable
    Shape shapeOf(Site site) {
        Class<?> raw = site.raw();
        if (raw == Optional.class) {
            return new OptionalShape(raw, inner(site, site.type().argument(0)));
        }
        if (OPTIONAL_CONTENTS.containsKey(raw)) {
            TypeUse content = TypeUse.of(OPTIONAL_CONTENTS.get(raw));
            return new OptionalShape(
                    raw, inner(site, content.with(site.annotations().only(ConstraintReader::isConstraint))));
        }
        if (raw == Omittable.class) {
            return new OmittableShape(inner(site, site.type().argument(0)));
        }
        if (raw == Patch.class) {
            return new PatchShape(inner(site, site.type().argument(0)));
        }
        if (raw.isArray()) {
            Slot element = inner(site, InnerAnnotations.element(site.type().argument(0), site));
            return new ListShape(element, elements -> Containers.array(raw.getComponentType(), elements), false, true);
        }
        if (Collection.class.isAssignableFrom(raw) || raw == Iterable.class) {
            return collection(site);
        }
        return Map.class.isAssignableFrom(raw) ? map(site) : null;
    }

    /** The shape by which to check a container that Jackson has read. Jackson may know parts that we do not. */
    @Nullable
    Shape partsOf(Site site) {
        boolean knowable = model.settings.host != null
                || site.type()
                        .parts()
                        .skip(1)
                        .map(TypeUse::raw)
                        .allMatch(part -> Scalar.of(part) != null
                                || part.isEnum()
                                || Collection.class.isAssignableFrom(part)
                                || model.families.isOurs(part));
        return knowable ? shapeOf(site) : null;
    }

    private @Nullable Shape collection(Site site) {
        Class<?> raw = site.raw();
        boolean plain = raw == Iterable.class || raw == Collection.class || raw == List.class || raw == Set.class;
        Supplier<Object> factory = plain || raw == EnumSet.class ? null : factory(raw);
        if (factory == null && !plain && raw != EnumSet.class) {
            return null;
        }
        Slot element = inner(
                site, InnerAnnotations.element(site.type().as(Iterable.class).argument(0), site));
        boolean modifiable = !plain || isModifiable(site);
        ListShape.Finisher finisher;
        if (raw == EnumSet.class) {
            finisher = elements -> Containers.enumSet(element.type().raw(), elements);
        } else if (factory != null) {
            boolean needsNulls = element.nullable() && (raw == Queue.class || raw == Deque.class);
            Supplier<Object> chosen = needsNulls ? LinkedList::new : factory;
            finisher = elements -> Containers.filled(chosen.get(), elements);
        } else if (raw == Set.class) {
            finisher = elements ->
                    modifiable ? Containers.set(elements) : Collections.unmodifiableSet(Containers.set(elements));
        } else {
            finisher = elements -> modifiable ? new ArrayList<>(elements) : Containers.unmodifiable(elements);
        }
        requireOrder(site, SortedSet.class, element);
        return new ListShape(element, finisher, Set.class.isAssignableFrom(raw), modifiable);
    }

    private @Nullable Shape map(Site site) {
        Class<?> raw = site.raw();
        Supplier<Object> factory = raw == Map.class || raw == EnumMap.class ? null : factory(raw);
        if (factory == null && raw != Map.class && raw != EnumMap.class) {
            return null;
        }
        TypeUse map = site.type().as(Map.class);
        Slot key = inner(site, map.argument(0));
        Slot value = inner(site, InnerAnnotations.element(map.argument(1), site));
        boolean modifiable = raw != Map.class || isModifiable(site);
        MapShape.Finisher finisher;
        if (raw == EnumMap.class) {
            finisher = entries -> Containers.enumMap(key.type().raw(), entries);
        } else if (factory != null) {
            finisher = entries -> Containers.filled(factory.get(), entries);
        } else {
            finisher = entries -> modifiable ? entries : Collections.unmodifiableMap(entries);
        }
        requireOrder(site, SortedMap.class, key);
        Inclusion inclusion = Scopes.including(site.scope(), site.annotations()).contentInclusion();
        MapShape shape = new MapShape(key, value, finisher, inclusion, modifiable);
        Shape keyShape = key.wireShape();
        boolean structured =
                keyShape instanceof ObjectShape || keyShape instanceof ListShape || keyShape instanceof MapShape;
        boolean ownKeys = key.type().raw().isEnum()
                && model.scan(key.type().raw()).annotatedMembers().values().stream()
                        .anyMatch(annotations -> annotations.has(JsonKey.class));
        if (ownKeys || (model.settings.host != null && (structured || keyShape instanceof ForeignShape))) {
            // Jackson has rules of its own for keys, which the application may have added to.
            return new ForeignShape(site.type(), Annotations.NONE, shape);
        }
        if (model.settings.host != null
                && key.shape() instanceof SplitShape split
                && split.writing() instanceof ForeignShape) {
            return new SplitShape(shape, new ForeignShape(site.type(), Annotations.NONE, null));
        }
        if (structured) {
            model.mistake(site.place(), "a map's key must be a scalar or a value type, but is " + key.type());
        }
        return shape;
    }

    private void requireOrder(Site site, Class<?> sorted, Slot part) {
        boolean standardOrder =
                sorted.isAssignableFrom(site.raw()) && site.raw().getClassLoader() == null;
        if (standardOrder
                && !part.type().unspecified()
                && !Comparable.class.isAssignableFrom(part.type().boxed())) {
            model.mistake(site.place(), part.type() + " is not Comparable, so it cannot be sorted");
        }
    }

    private Slot inner(Site site, TypeUse type) {
        boolean container = Iterable.class.isAssignableFrom(type.raw()) || Map.class.isAssignableFrom(type.raw());
        boolean inherits = site.annotations().has(Modifiable.class) && (container || type.raw() == Optional.class);
        return model.part(site.of(inherits ? type.with(Modifiable.MARK) : type));
    }

    private static boolean isModifiable(Site site) {
        return site.scope().nullness() == Nullness.DECLARED
                || site.annotations().has(Modifiable.class);
    }

    /** Makes the declared class. In an application, a library's own collection is left to Jackson, which may know it. */
    private @Nullable Supplier<Object> factory(Class<?> declared) {
        Class<?> type = IMPLEMENTATIONS.getOrDefault(declared, declared);
        Host host = model.settings.host;
        if (Modifier.isAbstract(type.getModifiers())
                || (host != null && type.getClassLoader() != null && !host.owns(type))) {
            return null;
        }
        try {
            Constructor<?> constructor = type.getDeclaredConstructor();
            Call call = ignored -> constructor.newInstance();
            return constructor.trySetAccessible() ? () -> Objects.requireNonNull(call.apply(null)) : null;
        } catch (NoSuchMethodException e) {
            return null;
        }
    }
}
