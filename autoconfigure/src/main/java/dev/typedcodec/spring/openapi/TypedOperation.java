package dev.typedcodec.spring.openapi;

import dev.typedcodec.Codecs;
import dev.typedcodec.internal.access.Internals;
import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.internal.model.ListShape;
import dev.typedcodec.internal.model.PatchShape;
import dev.typedcodec.internal.schema.FlatParameters;
import dev.typedcodec.spi.Dialect;
import dev.typedcodec.spring.QueryParams;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpEntity;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.method.HandlerMethod;

/** One operation, and the handler whose declaration it describes. */
record TypedOperation(ApiDocument document, Operation operation, HandlerMethod handler) {

    private static final String JSON = "application/json";

    void complete() {
        boolean refuses = false;
        for (MethodParameter parameter : handler.getMethodParameters()) {
            boolean body = parameter.hasParameterAnnotation(RequestBody.class)
                    || HttpEntity.class.isAssignableFrom(parameter.getParameterType());
            if (parameter.hasParameterAnnotation(QueryParams.class)) {
                document.parametersOf(document.codecs().binding(parameter), Dialect.QUERY)
                        .forEach(flat -> addParameter(flat, parameter));
                refuses = true;
            } else if (body || parameter.hasParameterAnnotation(RequestPart.class)) {
                Binding binding = document.codecs().reading(parameter);
                if (body && binding != null) {
                    describeBody(binding);
                }
                refuses |= binding != null || document.codecs().readingAround(parameter) != null;
            }
        }
        describeResponses();
        if (refuses) {
            operation.getResponses().computeIfAbsent("400", status -> refusal());
        }
    }

    private void addParameter(FlatParameters.Parameter flat, MethodParameter owner) {
        // The keys of a map at the root have no common name, and the exploded form needs none.
        String name = flat.name().isEmpty() ? owner.getParameter().getName() : flat.name();
        if (operation.getParameters() != null
                && operation.getParameters().stream()
                        .anyMatch(known -> name.equals(known.getName()) && "query".equals(known.getIn()))) {
            return;
        }
        Schema<?> schema = document.model(flat.schema().toMap());
        Parameter parameter = new QueryParameter()
                .name(name)
                .required(flat.required())
                .description(schema.getDescription())
                .deprecated(schema.getDeprecated())
                .schema(schema);
        if (flat.keyed()) {
            parameter
                    .style(flat.name().isEmpty() ? Parameter.StyleEnum.FORM : Parameter.StyleEnum.DEEPOBJECT)
                    .explode(true);
        }
        operation.addParametersItem(parameter);
    }

    private void describeBody(Binding binding) {
        Content content = operation.getRequestBody() == null
                ? null
                : operation.getRequestBody().getContent();
        if (content == null) {
            return;
        }
        content.forEach((type, media) -> {
            if (type.startsWith("application/x-www-form-urlencoded") || type.startsWith("multipart/form-data")) {
                media.setSchema(form(binding));
            } else {
                refine(media, binding);
            }
        });
        if (binding.slot().shape() instanceof PatchShape && content.containsKey(JSON) && consumesAnything()) {
            content.putIfAbsent("application/merge-patch+json", content.get(JSON));
        }
    }

    private Schema<?> form(Binding binding) {
        Schema<?> form = document.model(Map.of("type", "object"));
        for (FlatParameters.Parameter field : document.parametersOf(binding, Dialect.FORM)) {
            if (!field.name().isEmpty()) {
                form.addProperty(field.name(), document.model(field.schema().toMap()));
            }
            if (field.required()) {
                form.addRequiredItem(field.name());
            }
        }
        return form;
    }

    private void describeResponses() {
        Binding binding = document.codecs().writing(handler.getReturnType());
        if (binding != null) {
            operation.getResponses().forEach((status, response) -> {
                if (status.startsWith("2") && response.getContent() != null) {
                    response.getContent().values().forEach(media -> refine(media, binding));
                }
            });
        }
    }

    /**
     * Swagger resolves a type without the annotations on it and on its arguments. What it made of the bare type is
     * replaced here; a schema that the application stated in its place is not.
     */
    private void refine(MediaType media, Binding binding) {
        Binding bare = document.codecs()
                .reading(ResolvableType.forType(binding.slot().type().toType()));
        Schema<?> known = media.getSchema();
        if (bare == null || known == null || !Objects.equals(innermost(known), innermost(document.schemaOf(bare)))) {
            return;
        }
        boolean stream = known.getItems() != null && !(binding.slot().wireShape() instanceof ListShape);
        Schema<?> exact = document.schemaOf(binding);
        if (stream && exact.getItems() == null) {
            media.setSchema(document.model(Map.of("type", "array")).items(exact));
        } else if (!stream) {
            media.setSchema(exact.description(known.getDescription()));
        }
    }

    private static @Nullable String innermost(Schema<?> schema) {
        Object part = schema.getItems() != null ? schema.getItems() : schema.getAdditionalProperties();
        return part instanceof Schema<?> inner ? innermost(inner) : schema.get$ref();
    }

    private boolean consumesAnything() {
        RequestMapping own = handler.getMethodAnnotation(RequestMapping.class);
        RequestMapping shared = AnnotatedElementUtils.findMergedAnnotation(handler.getBeanType(), RequestMapping.class);
        return (own == null || own.consumes().length == 0) && (shared == null || shared.consumes().length == 0);
    }

    private ApiResponse refusal() {
        Schema<?> schema = document.schemaOf(Internals.binding(Codecs.standard().of(InvalidRequest.class)));
        return new ApiResponse()
                .description("The request does not fit its type. The answer lists every problem.")
                .content(new Content().addMediaType("application/problem+json", new MediaType().schema(schema)));
    }
}
