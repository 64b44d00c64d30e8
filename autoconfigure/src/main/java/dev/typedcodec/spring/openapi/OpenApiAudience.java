package dev.typedcodec.spring.openapi;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.typedcodec.internal.model.CustomShape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.schema.Audience;
import dev.typedcodec.internal.schema.Schema;
import io.swagger.v3.core.jackson.TypeNameResolver;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.SpecVersion;
import java.lang.annotation.Annotation;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.utils.SpringDocAnnotationsUtils;

/** The readers of an OpenAPI document. A type that Jackson reads is described as springdoc would without us. */
final class OpenApiAudience implements Audience {

    private final SpecVersion version;
    private final Components foreign = new Components();

    OpenApiAudience(SpecVersion version) {
        this.version = version;
    }

    @Override
    public String referencePrefix() {
        return Components.COMPONENTS_SCHEMAS_REF;
    }

    @Override
    public boolean generatesCode() {
        return true;
    }

    @Override
    public String nameOf(Class<?> type) {
        return TypeNameResolver.std.getUseFqn() ? type.getName().replace('$', '.') : type.getSimpleName();
    }

    @Override
    public Schema foreign(Slot slot) {
        if (slot.shape() instanceof CustomShape) {
            return Schema.any().with("type", statedType(slot));
        }
        Annotation[] remarks = slot.type().annotations().all().stream()
                .filter(annotation -> annotation.annotationType().getName().startsWith("io.swagger."))
                .toArray(Annotation[]::new);
        Object model =
                SpringDocAnnotationsUtils.extractSchema(foreign, slot.type().toType(), null, remarks, version);
        Schema schema = Schema.any();
        if (model != null) {
            Map<?, ?> keywords = mapper().convertValue(model, Map.class);
            keywords.forEach((keyword, value) -> schema.with(keyword.toString(), value));
        }
        return schema;
    }

    io.swagger.v3.oas.models.media.@Nullable Schema<?> foreignComponent(String name) {
        return foreign.getSchemas() == null ? null : foreign.getSchemas().get(name);
    }

    ObjectMapper mapper() {
        return version == SpecVersion.V31 ? Json31.mapper() : Json.mapper();
    }

    /** An adapter may write anything, so only {@code @Schema(type = ...)} can tell. */
    private static @Nullable String statedType(Slot slot) {
        var kind = io.swagger.v3.oas.annotations.media.Schema.class;
        var onMember = slot.type().annotations().find(kind);
        var stated = onMember != null && !onMember.type().isEmpty()
                ? onMember
                : slot.type().raw().getAnnotation(kind);
        return stated == null || stated.type().isEmpty() ? null : stated.type();
    }
}
