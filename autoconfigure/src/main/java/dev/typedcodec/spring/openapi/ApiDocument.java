package dev.typedcodec.spring.openapi;

import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.internal.schema.Definitions;
import dev.typedcodec.internal.schema.FlatParameters;
import dev.typedcodec.internal.schema.Schemas;
import dev.typedcodec.spi.Dialect;
import dev.typedcodec.spring.internal.web.HttpCodecs;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Schema;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Our part of one OpenAPI document, while it is being built. */
final class ApiDocument {

    private final HttpCodecs codecs;
    private final OpenApiAudience audience;
    private final Definitions definitions;
    private final SwaggerModels models;

    ApiDocument(HttpCodecs codecs, SpecVersion version) {
        this.codecs = codecs;
        this.audience = new OpenApiAudience(version);
        this.definitions = new Definitions(audience);
        this.models = new SwaggerModels(version);
    }

    HttpCodecs codecs() {
        return codecs;
    }

    Schema<?> schemaOf(Binding binding) {
        return models.of(Schemas.of(binding, definitions).toMap());
    }

    List<FlatParameters.Parameter> parametersOf(Binding binding, Dialect dialect) {
        return FlatParameters.of(binding, dialect, definitions);
    }

    Schema<?> model(Map<String, ?> keywords) {
        return models.of(keywords);
    }

    /** What a reference leads to, if it is to a type of ours or to one that only ours use. */
    @Nullable
    Schema<?> target(@Nullable String reference) {
        String name = nameIn(reference);
        dev.typedcodec.internal.schema.Schema own = definitions.all().get(name);
        return own != null ? models.of(own.toMap()).name(name) : audience.foreignComponent(name);
    }

    /** Adds only what the finished document refers to, since springdoc also resolves types that it then leaves out. */
    void addReferencedSchemas(OpenAPI api) {
        Components components = api.getComponents() != null ? api.getComponents() : new Components();
        Deque<String> pending = new ArrayDeque<>(referencesIn(api));
        boolean added = false;
        while (!pending.isEmpty()) {
            String reference = pending.remove();
            String name = nameIn(reference);
            boolean present =
                    components.getSchemas() != null && components.getSchemas().containsKey(name);
            Schema<?> schema = present ? null : target(reference);
            if (schema != null) {
                components.addSchemas(name, schema);
                pending.addAll(referencesIn(schema));
                added = true;
            }
        }
        if (added) {
            api.components(components.schemas(new TreeMap<>(components.getSchemas())));
        }
    }

    private List<String> referencesIn(Object part) {
        return audience.mapper().valueToTree(part).findValuesAsText("$ref");
    }

    private static String nameIn(@Nullable String reference) {
        return reference != null && reference.startsWith(Components.COMPONENTS_SCHEMAS_REF)
                ? reference.substring(Components.COMPONENTS_SCHEMAS_REF.length())
                : "";
    }
}
