package dev.typedcodec.internal.schema;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A schema under construction. Its keywords hold plain values, other schemas, and lists and maps of those. */
public final class Schema {
    private static final Set<String> TYPE_BLIND = Set.of("$ref", "const", "not", "if", "allOf", "anyOf", "oneOf");

    private final Map<String, Object> keywords = new LinkedHashMap<>();

    /** The schema that accepts everything. */
    public static Schema any() {
        return new Schema();
    }

    public static Schema of(String keyword, Object value) {
        return new Schema().with(keyword, value);
    }

    public static Schema ofType(String type) {
        return of("type", type);
    }

    static Schema matching(String pattern) {
        return ofType("string").with("pattern", pattern);
    }

    static Schema requiring(String key) {
        return of("required", List.of(key));
    }

    static Schema listing(List<?> values) {
        return values.size() == 1 ? of("const", values.get(0)) : of("enum", values);
    }

    static Schema anyOf(List<Schema> choices) {
        List<Schema> distinct = choices.stream().distinct().toList();
        if (distinct.stream().anyMatch(Schema::isOpen)) {
            return any();
        }
        return distinct.size() == 1 ? distinct.get(0) : of("anyOf", distinct);
    }

    /** Sets a keyword, unless the value is {@code null} or empty and so says nothing. */
    public Schema with(String keyword, @Nullable Object value) {
        boolean empty = (value instanceof Collection<?> list && list.isEmpty())
                || (value instanceof Map<?, ?> map && map.isEmpty());
        if (value != null && (!empty || keyword.equals("default"))) {
            keywords.put(keyword, value);
        }
        return this;
    }

    public @Nullable Object get(String keyword) {
        return keywords.get(keyword);
    }

    public @Nullable Object remove(String keyword) {
        return keywords.remove(keyword);
    }

    public Map<String, Object> keywords() {
        return keywords;
    }

    /** The schemas in the list that a keyword holds. */
    public List<Schema> list(String keyword) {
        return get(keyword) instanceof List<?> list
                ? list.stream().map(Schema.class::cast).toList()
                : List.of();
    }

    /** Adds what another schema asks. Where both have a keyword, the other goes under {@code allOf}. */
    Schema and(Schema other) {
        if (other.keywords.keySet().stream().noneMatch(keywords::containsKey)) {
            keywords.putAll(other.keywords);
            return this;
        }
        return with(
                "allOf", Stream.concat(list("allOf").stream(), Stream.of(other)).toList());
    }

    /** A schema that accepts {@code null} as well. */
    Schema orNull() {
        if (equals(notNull())) {
            return any();
        }
        if (keywords.keySet().stream().anyMatch(TYPE_BLIND::contains)) {
            List<Schema> choices =
                    new ArrayList<>(keywords.keySet().equals(Set.of("anyOf")) ? list("anyOf") : List.of(this));
            choices.add(ofType("null"));
            return anyOf(choices);
        }
        allow("enum", null);
        allow("type", "null");
        return this;
    }

    static Schema notNull() {
        return of("not", ofType("null"));
    }

    boolean isOpen() {
        return keywords.isEmpty();
    }

    /** Plain maps, lists and scalars. */
    public Map<String, Object> toMap() {
        Map<String, Object> map = new LinkedHashMap<>();
        keywords.forEach((keyword, value) -> map.put(keyword, plain(value)));
        return map;
    }

    /** This schema, and every schema inside it. */
    public Stream<Schema> parts() {
        return Stream.concat(Stream.of(this), keywords.values().stream().flatMap(Schema::partsOf));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Schema that && keywords.equals(that.keywords);
    }

    @Override
    public int hashCode() {
        return keywords.hashCode();
    }

    private void allow(String keyword, @Nullable Object value) {
        Object known = get(keyword);
        if (known != null) {
            List<@Nullable Object> values = new ArrayList<>(known instanceof List<?> list ? list : List.of(known));
            if (!values.contains(value)) {
                values.add(value);
            }
            with(keyword, values);
        }
    }

    private static Stream<Schema> partsOf(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            return partsOf(map.values());
        }
        if (value instanceof Collection<?> values) {
            return values.stream().flatMap(Schema::partsOf);
        }
        return value instanceof Schema schema ? schema.parts() : Stream.of();
    }

    private static Object plain(Object value) {
        if (value instanceof Map<?, ?> map) {
            Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
            map.forEach((key, entry) -> copy.put(key, entry == null ? null : plain(entry)));
            return copy;
        }
        if (value instanceof Collection<?> values) {
            List<@Nullable Object> copy = new ArrayList<>();
            values.forEach(element -> copy.add(element == null ? null : plain(element)));
            return copy;
        }
        return value instanceof Schema schema ? schema.toMap() : value;
    }
}
