package dev.typedcodec.spring.openapi;

import dev.typedcodec.spring.codecs.TypedCodecAutoConfiguration;
import dev.typedcodec.spring.internal.ConditionalOnTypedCodec;
import dev.typedcodec.spring.internal.web.HttpCodecs;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springdoc.core.properties.SpringDocConfigProperties;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;

/** Has springdoc describe our types as the server reads and writes them, on either web stack. */
@AutoConfiguration(after = TypedCodecAutoConfiguration.class)
@ConditionalOnTypedCodec
@ConditionalOnWebApplication
@ConditionalOnClass(GlobalOperationCustomizer.class)
@ConditionalOnBooleanProperty(name = "springdoc.api-docs.enabled", matchIfMissing = true)
public final class TypedOpenApiAutoConfiguration {

    @Bean
    DocumentLifecycle typedDocumentLifecycle(
            ObjectProvider<HttpCodecs> codecs, ObjectProvider<SpringDocConfigProperties> properties) {
        return new DocumentLifecycle(
                () -> new ApiDocument(codecs.getObject(), properties.getObject().getSpecVersion()));
    }

    @Bean
    TypedModelConverter typedModelConverter() {
        return new TypedModelConverter();
    }

    @Bean
    QueryParamsFilter typedQueryParamsFilter() {
        return new QueryParamsFilter();
    }

    @Bean
    TypedOperationCustomizer typedOperationCustomizer() {
        return new TypedOperationCustomizer();
    }
}
