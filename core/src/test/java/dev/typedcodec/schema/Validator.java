package dev.typedcodec.schema;

import com.networknt.schema.ExecutionContext;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An independent validator of JSON Schema, which checks formats too. */
record Validator(Schema schema) {
    private static final SchemaRegistry REGISTRY =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
    private static final Consumer<ExecutionContext> WITH_FORMATS =
            context -> context.executionConfig(config -> config.formatAssertionsEnabled(true));

    static Validator of(Map<String, Object> schema) {
        return new Validator(REGISTRY.getSchema(tree(schema)));
    }

    /** The draft's own schema, which the library has in its jar. */
    static Validator ofSchemas() {
        return new Validator(REGISTRY.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_2020_12.getDialectId())));
    }

    static JsonNode tree(Object plain) {
        return JsonMapper.shared().readTree(JsonMapper.shared().writeValueAsString(plain));
    }

    List<String> complaints(JsonNode document) {
        return schema.validate(document, WITH_FORMATS).stream()
                .map(Object::toString)
                .toList();
    }

    boolean accepts(String json) {
        return complaints(JsonMapper.shared().readTree(json)).isEmpty();
    }
}
