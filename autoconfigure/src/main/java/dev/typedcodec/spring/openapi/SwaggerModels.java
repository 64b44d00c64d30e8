package dev.typedcodec.spring.openapi;

import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Discriminator;
import io.swagger.v3.oas.models.media.Schema;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns the keywords of a JSON Schema into Swagger's model. Swagger's own reader is of no use here: it takes a schema
 * without a type for an object, and rewrites defaults by their format.
 */
record SwaggerModels(SpecVersion version) {

    Schema<Object> of(Map<?, ?> keywords) {
        Schema<Object> schema = new Schema<>(version);
        (version == SpecVersion.V30 ? OlderDialect.of(keywords) : keywords).forEach((keyword, value) -> {
            if (value != null) {
                set(schema, keyword.toString(), value);
            }
        });
        return schema;
    }

    private void set(Schema<Object> schema, String keyword, Object value) {
        switch (keyword) {
            case "$ref" -> schema.set$ref(value.toString());
            case "type" -> setType(schema, value);
            case "nullable" -> schema.setNullable((Boolean) value);
            case "format" -> schema.setFormat(value.toString());
            case "pattern" -> schema.setPattern(value.toString());
            case "contentEncoding" -> schema.setContentEncoding(value.toString());
            case "enum" -> schema.setEnum(new ArrayList<>(list(value)));
            case "const" -> schema.setConst(value);
            case "minimum" -> schema.setMinimum(decimal(value));
            case "maximum" -> schema.setMaximum(decimal(value));
            case "exclusiveMinimum" -> {
                schema.setExclusiveMinimum(value instanceof Boolean flag ? flag : null);
                schema.setExclusiveMinimumValue(value instanceof Boolean ? null : decimal(value));
            }
            case "exclusiveMaximum" -> {
                schema.setExclusiveMaximum(value instanceof Boolean flag ? flag : null);
                schema.setExclusiveMaximumValue(value instanceof Boolean ? null : decimal(value));
            }
            case "minLength" -> schema.setMinLength((Integer) value);
            case "maxLength" -> schema.setMaxLength((Integer) value);
            case "minItems" -> schema.setMinItems((Integer) value);
            case "maxItems" -> schema.setMaxItems((Integer) value);
            case "minProperties" -> schema.setMinProperties((Integer) value);
            case "maxProperties" -> schema.setMaxProperties((Integer) value);
            case "uniqueItems" -> schema.setUniqueItems((Boolean) value);
            default -> setParts(schema, keyword, value);
        }
    }

    private void setParts(Schema<Object> schema, String keyword, Object value) {
        switch (keyword) {
            case "items" -> schema.setItems(part(value));
            case "not" -> schema.setNot(part(value));
            case "propertyNames" -> schema.setPropertyNames(part(value));
            case "additionalProperties" ->
                schema.setAdditionalProperties(value instanceof Boolean ? value : part(value));
            case "prefixItems" -> list(value).forEach(item -> schema.addPrefixItem(part(item)));
            case "allOf" -> list(value).forEach(item -> schema.addAllOfItem(part(item)));
            case "anyOf" -> list(value).forEach(item -> schema.addAnyOfItem(part(item)));
            case "oneOf" -> list(value).forEach(item -> schema.addOneOfItem(part(item)));
            case "required" -> list(value).forEach(name -> schema.addRequiredItem(name.toString()));
            case "properties" -> map(value).forEach((name, part) -> schema.addProperty(name.toString(), part(part)));
            case "dependentRequired" -> {
                Map<String, List<String>> needed = new LinkedHashMap<>();
                map(value)
                        .forEach((name, others) -> needed.put(
                                name.toString(),
                                list(others).stream().map(Object::toString).toList()));
                schema.setDependentRequired(needed);
            }
            case "discriminator" -> schema.setDiscriminator(discriminator(map(value)));
            default -> setRemark(schema, keyword, value);
        }
    }

    private void setRemark(Schema<Object> schema, String keyword, Object value) {
        switch (keyword) {
            case "title" -> schema.setTitle(value.toString());
            case "description" -> schema.setDescription(value.toString());
            case "default" -> schema.setDefault(value);
            case "deprecated" -> schema.setDeprecated((Boolean) value);
            case "readOnly" -> schema.setReadOnly((Boolean) value);
            case "writeOnly" -> schema.setWriteOnly((Boolean) value);
            case "example" -> schema.setExample(value);
            case "examples" -> {
                // A single one stays where springdoc puts it, and where most tools look.
                if (list(value).size() == 1 || version == SpecVersion.V30) {
                    schema.setExample(list(value).get(0));
                } else {
                    schema.setExamples(new ArrayList<>(list(value)));
                }
            }
            // Swagger takes only names that start with "x-".
            default -> schema.addExtension(keyword, value);
        }
    }

    private void setType(Schema<Object> schema, Object value) {
        List<?> types = value instanceof List<?> several ? several : List.of(value);
        schema.setType(types.get(0).toString());
        if (version == SpecVersion.V31) {
            types.forEach(type -> schema.addType(type.toString()));
        }
    }

    private static Discriminator discriminator(Map<?, ?> parts) {
        Discriminator discriminator = new Discriminator().propertyName(String.valueOf(parts.get("propertyName")));
        map(parts.get("mapping")).forEach((name, target) -> discriminator.mapping(name.toString(), target.toString()));
        return discriminator;
    }

    private Schema<Object> part(@Nullable Object keywords) {
        return of(map(keywords));
    }

    private static Map<?, ?> map(@Nullable Object value) {
        return value instanceof Map<?, ?> map ? map : Map.of();
    }

    private static List<?> list(Object value) {
        return (List<?>) value;
    }

    private static BigDecimal decimal(Object number) {
        return new BigDecimal(number.toString());
    }
}
