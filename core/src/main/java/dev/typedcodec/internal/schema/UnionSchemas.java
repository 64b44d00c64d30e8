package dev.typedcodec.internal.schema;

import dev.typedcodec.internal.model.Documentation;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.UnionShape;
import dev.typedcodec.internal.model.UnionShape.Variant;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The schema of a sealed type, in each style of tagging. */
record UnionSchemas(SchemaWriter writer, UnionShape shape) {
    Schema refer() {
        List<?> variants = shape.variants().stream()
                .map(variant -> List.of(variant.names(), variant.slot().scope()))
                .toList();
        return writer.define(
                shape.type(),
                List.of(shape.tagging(), variants),
                () -> Remarks.add(definition(), Documentation.of(shape.type().raw())));
    }

    private Schema definition() {
        if (shape.variants().isEmpty()) {
            return Schema.of("not", Schema.any());
        }
        return switch (shape.tagging().style()) {
            case PROPERTY -> writer.view().isOverlay() ? Schema.anyOf(each(this::partial)) : tagged();
            case WRAPPER_OBJECT -> Schema.of(choice(), each(this::underName));
            case WRAPPER_ARRAY -> Schema.of(choice(), each(this::besideName));
            case NONE -> byStructure();
        };
    }

    /** Variants overlap where one of them takes any name. */
    private String choice() {
        return shape.fallback() == null && !writer.view().isOverlay() ? "oneOf" : "anyOf";
    }

    private Schema tagged() {
        if (writer.generatesCode()) {
            return discriminated();
        }
        Variant fallback = shape.fallback();
        String key = shape.tagging().key();
        Schema hasTag = Schema.ofType("object").with("required", List.of(key));
        Schema named = Schema.of("oneOf", each(variant -> hasOwnTag(variant) ? value(variant) : withTag(variant)));
        if (fallback == null) {
            return Schema.of("if", hasTag).with("then", named).with("else", byStructure());
        }
        Stream<Schema> scalars =
                shape.variants().stream().filter(variant -> !hasOwnTag(variant)).map(this::value);
        return Schema.of("if", hasTag.with("properties", Map.of(key, Schema.listing(allNames()))))
                .with("then", named)
                .with(
                        "else",
                        Schema.anyOf(Stream.concat(Stream.of(underAnyTag(fallback)), scalars)
                                .toList()));
    }

    private Schema partial(Variant variant) {
        return variant == shape.fallback() && !writer.generatesCode() ? underAnyTag(variant) : value(variant);
    }

    private Schema underAnyTag(Variant fallback) {
        return fallback.slot().shape() instanceof ObjectShape object
                        && !object.definition().tuple()
                ? new ObjectSchemas(writer.inside(fallback.slot())).object(object, true)
                : value(fallback);
    }

    /** OpenAPI allows a discriminator only where every variant is an object with the tag. */
    private Schema discriminated() {
        if (!shape.variants().stream().allMatch(UnionSchemas::hasOwnTag)) {
            return Schema.anyOf(each(this::value));
        }
        Map<String, Object> mapping = new LinkedHashMap<>();
        for (Variant variant : shape.variants()) {
            if (value(variant).get("$ref") instanceof String reference) {
                mapping.put(variant.name(), reference);
            }
        }
        return Schema.of("oneOf", each(this::value))
                .with(
                        "discriminator",
                        Schema.of("propertyName", shape.tagging().key())
                                .with("mapping", mapping)
                                .toMap());
    }

    private Schema withTag(Variant variant) {
        return Schema.of("properties", Map.of(shape.tagging().key(), Schema.listing(variant.names())))
                .and(value(variant));
    }

    /** Which variant knows the most keys cannot be said in general, but one that knows all of another's and more does. */
    private Schema byStructure() {
        return Schema.anyOf(each(variant -> {
            Set<String> own = keysOf(variant);
            List<Schema> telling = shape.variants().stream()
                    .map(UnionSchemas::keysOf)
                    .filter(other -> !own.isEmpty() && other.containsAll(own))
                    .flatMap(Set::stream)
                    .filter(key -> !own.contains(key))
                    .map(Schema::requiring)
                    .toList();
            boolean plain =
                    telling.isEmpty() || writer.generatesCode() || writer.view().isOverlay();
            return plain ? value(variant) : value(variant).and(Schema.of("not", Schema.anyOf(telling)));
        }));
    }

    private Schema underName(Variant variant) {
        Schema wrapper = Schema.ofType("object");
        if (writer.generatesCode() && !writer.view().isOverlay()) {
            return wrapper.with("properties", Map.of(variant.name(), value(variant)))
                    .with("required", List.of(variant.name()))
                    .with("additionalProperties", false);
        }
        if (variant == shape.fallback()) {
            wrapper.with("propertyNames", nameOf(variant)).with("additionalProperties", value(variant));
        } else {
            Map<String, Schema> names = new LinkedHashMap<>();
            variant.names().forEach(name -> names.put(name, value(variant)));
            wrapper.with("properties", names).with("additionalProperties", false);
        }
        return writer.view().isOverlay()
                ? wrapper
                : wrapper.with("minProperties", 1).with("maxProperties", 1);
    }

    private Schema besideName(Variant variant) {
        return Schema.ofType("array")
                .with("prefixItems", List.of(nameOf(variant), writer.whole().present(variant.slot())))
                .with("minItems", 2)
                .with("maxItems", 2);
    }

    private Schema nameOf(Variant variant) {
        List<String> others = allNames().stream()
                .filter(name -> !variant.names().contains(name))
                .toList();
        return variant == shape.fallback() && !writer.generatesCode()
                ? Schema.ofType("string").with("not", others.isEmpty() ? null : Schema.listing(others))
                : Schema.ofType("string").and(Schema.listing(variant.names()));
    }

    private List<String> allNames() {
        return shape.variants().stream()
                .flatMap(variant -> variant.names().stream())
                .toList();
    }

    private Schema value(Variant variant) {
        return writer.present(variant.slot());
    }

    private List<Schema> each(Function<Variant, Schema> schema) {
        return shape.variants().stream().map(schema).toList();
    }

    private static boolean hasOwnTag(Variant variant) {
        return variant.slot().wireShape() instanceof ObjectShape object && object.tag() != null;
    }

    private static Set<String> keysOf(Variant variant) {
        Set<String> keys = new LinkedHashSet<>();
        if (variant.slot().wireShape() instanceof ObjectShape object
                && !object.definition().tuple()) {
            object.members().stream()
                    .filter(member -> member.is(Member.Trait.READ) && !member.is(Member.Trait.REST))
                    .forEach(member -> keys.add(member.key().name()));
        }
        return keys;
    }
}
