package dev.typedcodec.spring.openapi;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.internal.model.Annotations;
import dev.typedcodec.internal.model.Documentation;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.oas.models.media.Schema;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.core.ResolvableType;

/** Describes our types wherever Swagger meets them, such as inside {@code Page<Run>}. */
final class TypedModelConverter implements ModelConverter, Ordered {

    private static final int DEEPEST_TYPE = 16;

    /** The converter that is registered first is asked last, so the application's replacements come before ours. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        ApiDocument document = DocumentLifecycle.current();
        Binding binding = document == null || type.getType() == null
                ? null
                : document.codecs()
                        .reading(resolvable(TypeFactory.defaultInstance().constructType(type.getType()), 0));
        if (document == null || binding == null) {
            return chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
        }
        Schema<?> schema = document.schemaOf(binding);
        Schema<?> whole = document.target(schema.get$ref());
        if (whole != null && whole.getProperties() != null) {
            // For an unwrapped member, the handler asks again for the whole schema, and copies its properties.
            if (type.getJsonUnwrappedHandler() != null
                    && type.getJsonUnwrappedHandler().apply(type) == null) {
                return null;
            }
            if (!type.isResolveAsRef()) {
                return whole;
            }
        }
        if (type.isSchemaProperty() && type.getCtxAnnotations() != null) {
            schema.setDescription(new Documentation(Annotations.of(type.getCtxAnnotations())).description());
        }
        return schema;
    }

    private static ResolvableType resolvable(JavaType type, int depth) {
        if (type.isArrayType()) {
            return ResolvableType.forArrayComponent(resolvable(type.getContentType(), depth + 1));
        }
        List<JavaType> arguments = type.getBindings().getTypeParameters();
        Class<?> raw = type.getRawClass();
        if (depth > DEEPEST_TYPE || arguments.isEmpty() || arguments.size() != raw.getTypeParameters().length) {
            return ResolvableType.forClass(raw);
        }
        return ResolvableType.forClassWithGenerics(
                raw,
                arguments.stream()
                        .map(argument -> resolvable(argument, depth + 1))
                        .toArray(ResolvableType[]::new));
    }
}
