package dev.typedcodec.internal.schema;

import dev.typedcodec.internal.model.Documentation;
import dev.typedcodec.internal.model.TypeUse;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The named schemas of one document. A name depends only on the types, and on the order in which they are met. */
public final class Definitions {
    private final Audience audience;
    private final Map<Object, String> names = new HashMap<>();
    private final Map<String, Class<?>> owners = new HashMap<>();
    private final Map<String, Schema> schemas = new LinkedHashMap<>();

    public Definitions(Audience audience) {
        this.audience = audience;
    }

    /** The schemas by their names. */
    public Map<String, Schema> all() {
        return schemas;
    }

    /** The name to which a schema refers, if it does. */
    @Nullable
    String targetOf(Schema schema) {
        return schema.get("$ref") instanceof String reference && reference.startsWith(audience.referencePrefix())
                ? reference.substring(audience.referencePrefix().length())
                : null;
    }

    Audience audience() {
        return audience;
    }

    /**
     * A reference to a type's definition. That is named before it is made, so that it may refer to itself.
     *
     * @param usage all that makes this use of the type look different from another
     */
    Schema refer(TypeUse type, String suffix, List<?> usage, Supplier<Schema> definition) {
        Object identity = List.of(identityOf(type), suffix, usage);
        String name = names.get(identity);
        if (name == null) {
            name = freeName(type, suffix);
            names.put(identity, name);
            owners.put(name, type.raw());
            schemas.put(name, Schema.any());
            schemas.put(name, definition.get());
        }
        return Schema.of("$ref", audience.referencePrefix() + name);
    }

    private static Object identityOf(TypeUse type) {
        return List.of(
                type.raw(),
                type.arguments().stream()
                        .map(argument -> List.of(identityOf(argument), argument.annotations()))
                        .toList());
    }

    /** Another class of the same name is told apart by where it is declared; another use of one class, by a number. */
    private String freeName(TypeUse type, String suffix) {
        Class<?> raw = type.raw();
        String plain = nameOf(type) + suffix;
        Class<?> outer = raw.getEnclosingClass();
        String home = outer != null
                ? outer.getSimpleName()
                : capitalized(raw.getPackageName().replaceFirst(".*\\.", ""));
        String name = safe(owners.getOrDefault(safe(plain), raw) == raw ? plain : home + plain);
        return Stream.concat(Stream.of(name), IntStream.iterate(2, n -> n + 1).mapToObj(n -> name + n))
                .filter(candidate -> !schemas.containsKey(candidate))
                .findFirst()
                .orElseThrow();
    }

    private String nameOf(TypeUse type) {
        Class<?> raw = type.raw();
        String own = raw.isArray()
                ? "Array"
                : Objects.requireNonNullElseGet(Documentation.of(raw).name(), () -> audience.nameOf(raw));
        return type.arguments().stream()
                .map(argument ->
                        (argument.annotations().hasNamed("Nullable") ? "Nullable" : "") + capitalized(nameOf(argument)))
                .collect(Collectors.joining("", own, ""));
    }

    private static String capitalized(String name) {
        return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    /** OpenAPI allows only these characters in a name, and they need no escape in a reference. */
    private static String safe(String name) {
        return name.replaceAll("[^A-Za-z0-9._-]", "_");
    }
}
