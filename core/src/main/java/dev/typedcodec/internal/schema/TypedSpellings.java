package dev.typedcodec.internal.schema;

import dev.typedcodec.internal.model.EnumShape;
import dev.typedcodec.internal.model.ListShape;
import dev.typedcodec.internal.model.MapShape;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.Scalar;
import dev.typedcodec.internal.model.ScalarShape;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.UnionShape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The other ways in which a configuration file may spell a key or a value. */
final class TypedSpellings {
    private static final String PLACEHOLDER = "\\$\\{";
    private static final String NUMBER = "^[-+]?(\\d[\\d_]*\\.?\\d*([eE][-+]?\\d+)?|\\.\\d+|(0[xX]|#)[\\da-fA-F]+)$";

    private TypedSpellings() {}

    static Schema widen(Schema schema, Slot slot) {
        Shape shape = slot.shape();
        if (shape instanceof EnumShape && schema.get("enum") instanceof List<?> names) {
            return orName(schema, names.stream().map(String::valueOf).toList());
        }
        if (shape instanceof ListShape) {
            // One text holds the elements, with commas between them.
            return Schema.anyOf(List.of(schema, Schema.of("type", List.of("string", "number", "boolean", "null"))));
        }
        if (shape instanceof ObjectShape || shape instanceof MapShape || shape instanceof UnionShape) {
            return orText(schema, "^\\s*([\\[{]|$)").orNull();
        }
        return shape instanceof ScalarShape scalar ? widen(schema, scalar.scalar()) : schema;
    }

    static Schema orName(Schema schema, List<String> names) {
        return orText(schema, Patterns.relaxed(names));
    }

    /** Offers an object's keys in kebab case, and accepts any other spelling of them, and paths such as {@code a.b}. */
    static Schema relaxKeys(Schema object) {
        Map<String, Object> offered = new LinkedHashMap<>();
        Map<String, Object> accepted = new LinkedHashMap<>();
        if (object.get("properties") instanceof Map<?, ?> properties) {
            properties.forEach((key, value) -> {
                offered.put(kebab(key.toString()), value);
                accepted.put(Patterns.relaxed(List.of(key.toString())), value);
            });
        }
        accepted.put("[.\\[]", Schema.any());
        return object.with("properties", offered).with("patternProperties", accepted);
    }

    private static Schema widen(Schema schema, Scalar scalar) {
        return switch (scalar) {
            case BOOLEAN -> orName(schema, List.of("true", "false", "yes", "no", "on", "off"));
            case DURATION -> withUnits(ScalarSchemas.DURATION + "|[-+]?\\d+(ns|us|ms|s|m|h|d)?", "10s");
            case PERIOD -> withUnits("[-+]?[Pp]?([-+]?\\d+[YyMmWwDd]?){1,4}", "3d");
            default -> "string".equals(schema.get("type")) ? text(schema, scalar) : orText(schema, NUMBER);
        };
    }

    /** YAML takes {@code 1.10} for a number and an empty value for null, where we take both as typed. */
    private static Schema text(Schema schema, Scalar scalar) {
        List<Schema> choices = new ArrayList<>(List.of(schema, Schema.matching(PLACEHOLDER)));
        if (scalar == Scalar.STRING || scalar == Scalar.CHARS || scalar == Scalar.CHAR || scalar == Scalar.PATH) {
            choices.add(Schema.of("type", List.of("number", "boolean")));
            choices.addAll(schema.get("minLength") == null ? List.of(Schema.ofType("null")) : List.of());
        }
        return Schema.anyOf(choices);
    }

    private static Schema withUnits(String pattern, String example) {
        return Schema.of("type", List.of("string", "integer"))
                .with("pattern", "^(?:" + pattern + ")$|" + PLACEHOLDER)
                .with("examples", List.of(example));
    }

    private static Schema orText(Schema schema, String pattern) {
        return Schema.anyOf(List.of(schema, Schema.matching(pattern + "|" + PLACEHOLDER)));
    }

    private static String kebab(String key) {
        return key.replaceAll("(?<=[a-z0-9])(?=[A-Z])|_", "-").toLowerCase(Locale.ROOT);
    }
}
