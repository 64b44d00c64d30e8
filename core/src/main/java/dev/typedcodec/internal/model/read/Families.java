package dev.typedcodec.internal.model.read;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.typedcodec.annotation.Typed;
import dev.typedcodec.annotation.Untagged;
import dev.typedcodec.internal.model.Annotations;
import dev.typedcodec.internal.model.Host;
import dev.typedcodec.internal.model.JacksonNaming;
import dev.typedcodec.internal.model.Tag;
import dev.typedcodec.internal.model.Tagging;
import dev.typedcodec.option.Naming;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Knows which classes are ours, and how they are related as bases and variants. */
final class Families {

    private static final Tagging STANDARD = new Tagging(Tagging.Style.PROPERTY, "type", false);
    private static final UnaryOperator<String> KEBAB = JacksonNaming.of(Naming.KEBAB_CASE);

    private final ModelReader model;
    private final Map<Class<?>, Construction> constructions = new HashMap<>();
    private final Map<Class<?>, Optional<String>> objections = new HashMap<>();
    private final Map<Class<?>, Boolean> ours = new HashMap<>();

    Families(ModelReader model) {
        this.model = model;
    }

    /** Whether the class is a record, a union or a class of ours, be it one that has to be left to Jackson. */
    boolean isOurs(Class<?> type) {
        Boolean known = ours.get(type);
        if (known == null) {
            // A base and its variants ask about each other.
            ours.put(type, false);
            known = decide(type);
            ours.put(type, known);
        }
        return known;
    }

    /** Whether a value of this declared type has to be told apart from others, or wrapped in its name. */
    boolean isUnion(Class<?> type) {
        return !subtypesOf(type).isEmpty()
                || (tagOf(type) != null && taggingOf(type).wraps());
    }

    /** The concrete classes that a value of this type can have, itself included. */
    Set<Class<?>> variantsOf(Class<?> type) {
        Set<Class<?>> variants = new LinkedHashSet<>();
        if (type.isEnum() || !Modifier.isAbstract(type.getModifiers())) {
            variants.add(type);
        }
        subtypesOf(type).forEach(subtype -> variants.addAll(variantsOf(subtype)));
        return variants;
    }

    Tagging taggingOf(Class<?> type) {
        Annotations annotations = model.scan(type).annotations();
        JsonTypeInfo info = annotations.find(JsonTypeInfo.class);
        if (annotations.has(Untagged.class)
                || (info != null && (info.use() == JsonTypeInfo.Id.DEDUCTION || info.use() == JsonTypeInfo.Id.NONE))) {
            return new Tagging(Tagging.Style.NONE, "", false);
        }
        if (info == null) {
            return STANDARD;
        }
        String key = info.property().isEmpty() ? "@type" : info.property();
        return switch (info.include()) {
            case WRAPPER_OBJECT -> new Tagging(Tagging.Style.WRAPPER_OBJECT, key, false);
            case WRAPPER_ARRAY -> new Tagging(Tagging.Style.WRAPPER_ARRAY, key, false);
            default ->
                new Tagging(
                        Tagging.Style.PROPERTY,
                        key,
                        info.visible() || info.include() == JsonTypeInfo.As.EXISTING_PROPERTY);
        };
    }

    /** The tag that a class has where it is used by itself. */
    @Nullable
    Tag tagOf(Class<?> type) {
        boolean variant = model.scan(type).annotations().has(JsonTypeInfo.class)
                || model.settings.subtypes.stream()
                        .anyMatch(subtype -> subtype.type() == type && subtype.base() != Object.class)
                || basesOf(type).anyMatch(this::isOurs);
        return variant ? new Tag(taggingOf(type), namesOf(type)) : null;
    }

    /** The name that is written, and then others that are read. */
    List<String> namesOf(Class<?> type) {
        ClassScan scan = model.scan(type);
        List<String> names = new ArrayList<>();
        model.settings.subtypes.stream()
                .filter(subtype -> subtype.type() == type)
                .forEach(subtype -> names.add(subtype.name()));
        listed(scan).filter(entry -> entry.value() == type).forEach(entry -> {
            names.add(entry.name());
            names.addAll(List.of(entry.names()));
        });
        JsonTypeName own = scan.ownAnnotations().find(JsonTypeName.class);
        names.add(own == null ? "" : own.value());
        names.removeIf(String::isEmpty);
        JsonTypeInfo info = scan.annotations().find(JsonTypeInfo.class);
        if (names.isEmpty() && info != null && info.use() == JsonTypeInfo.Id.NAME) {
            names.add(type.getName().substring(type.getName().lastIndexOf('.') + 1));
            names.add(KEBAB.apply(type.getSimpleName()));
        } else if (names.isEmpty()) {
            boolean simple = info != null && info.use() == JsonTypeInfo.Id.SIMPLE_NAME;
            names.add(simple ? type.getSimpleName() : KEBAB.apply(type.getSimpleName()));
        }
        JsonAlias alias = scan.ownAnnotations().find(JsonAlias.class);
        names.addAll(alias == null ? List.of() : List.of(alias.value()));
        return names.stream().distinct().toList();
    }

    Construction construction(Class<?> type) {
        return constructions.computeIfAbsent(type, key -> new Construction(model.scan(key)));
    }

    /** Why we cannot take the class. A base and its variants go together, since they share a tag. */
    @Nullable
    String objection(Class<?> type) {
        return relativesOf(type)
                .map(relative -> objections
                        .computeIfAbsent(relative, key -> new Objections(model).to(key))
                        .map(reason ->
                                relative == type ? reason : "its relative " + relative.getSimpleName() + " " + reason))
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(null);
    }

    /** Whether the class or a relative has an annotation or a member's type that only we understand. */
    boolean usesOurs(Class<?> type) {
        return relativesOf(type).anyMatch(relative -> Objections.usesOurs(model.scan(relative)));
    }

    private boolean decide(Class<?> type) {
        if (type.isEnum() || type.isArray() || type == Object.class) {
            return false;
        }
        if (model.settings.subtypes.stream().anyMatch(subtype -> subtype.base() == type || subtype.type() == type)) {
            return true;
        }
        ClassScan scan = model.scan(type);
        if (type.getClassLoader() == null || scan.annotations().has(Typed.class)) {
            return type.getClassLoader() != null;
        }
        Host host = model.settings.host;
        if (type.isRecord() || type.isSealed()) {
            return host == null || host.owns(type) || Objections.usesOurs(scan);
        }
        if (scan.ownAnnotations().has(JsonSubTypes.class) && scan.annotations().has(JsonTypeInfo.class)) {
            return host == null
                    || (type.isInterface() && subtypesOf(type).stream().allMatch(this::isOurs));
        }
        return basesOf(type).anyMatch(base -> (base.isSealed() || host == null) && isOurs(base));
    }

    private Stream<Class<?>> relativesOf(Class<?> type) {
        Stream<Class<?>> bases = Stream.concat(Stream.of(type), basesOf(type).filter(this::isOurs));
        return bases.flatMap(base -> Stream.concat(Stream.of(base), variantsOf(base).stream()))
                .filter(relative -> !relative.isEnum())
                .distinct();
    }

    private Stream<Class<?>> basesOf(Class<?> type) {
        return model.scan(type).lineage().stream()
                .filter(base -> base != type && variantsOf(base).contains(type));
    }

    private Set<Class<?>> subtypesOf(Class<?> type) {
        Set<Class<?>> subtypes = new LinkedHashSet<>();
        if (type.isSealed() && !type.isEnum()) {
            subtypes.addAll(List.of(type.getPermittedSubclasses()));
        }
        listed(model.scan(type)).forEach(entry -> subtypes.add(entry.value()));
        model.settings.subtypes.stream()
                .filter(subtype -> subtype.base() != Object.class)
                .forEach(subtype -> subtypes.add(subtype.type()));
        subtypes.removeIf(subtype -> subtype == type || !type.isAssignableFrom(subtype));
        return subtypes;
    }

    private static Stream<JsonSubTypes.Type> listed(ClassScan scan) {
        return scan.annotations().all().stream()
                .flatMap(annotation ->
                        annotation instanceof JsonSubTypes list ? Arrays.stream(list.value()) : Stream.empty());
    }
}
