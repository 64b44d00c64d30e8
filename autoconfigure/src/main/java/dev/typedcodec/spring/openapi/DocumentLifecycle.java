package dev.typedcodec.spring.openapi;

import io.swagger.v3.oas.models.OpenAPI;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springdoc.core.customizers.OpenApiBuilderCustomizer;
import org.springdoc.core.customizers.OpenApiLocaleCustomizer;
import org.springdoc.core.service.OpenAPIService;

/**
 * Keeps an {@link ApiDocument} for the thread on which springdoc builds one. Swagger holds its converters in a static
 * list and tells them nothing of the application or the group, so this is how ours learns which it works for.
 */
final class DocumentLifecycle implements OpenApiBuilderCustomizer, OpenApiLocaleCustomizer, GlobalOpenApiCustomizer {

    private static final ThreadLocal<@Nullable ApiDocument> CURRENT = new ThreadLocal<>();

    private final Supplier<ApiDocument> documents;

    DocumentLifecycle(Supplier<ApiDocument> documents) {
        this.documents = documents;
    }

    static @Nullable ApiDocument current() {
        return CURRENT.get();
    }

    /** Runs before any operation is described. */
    @Override
    public void customise(OpenAPIService service) {
        CURRENT.set(documents.get());
    }

    /** Runs after all operations and before the application's customizers, which so find our schemas in place. */
    @Override
    public void customise(OpenAPI api, Locale locale) {
        ApiDocument document = CURRENT.get();
        if (document != null) {
            document.addReferencedSchemas(api);
        }
    }

    /** Runs after the application's customizers, which may have had more types described. */
    @Override
    public void customise(OpenAPI api) {
        try {
            customise(api, Locale.ROOT);
        } finally {
            CURRENT.remove();
        }
    }
}
