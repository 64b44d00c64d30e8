package dev.typedcodec.spring.codecs;

import dev.typedcodec.Codecs;
import dev.typedcodec.spring.CodecsCustomizer;
import dev.typedcodec.spring.internal.ApplicationCodecs;
import dev.typedcodec.spring.internal.ConditionalOnTypedCodec;
import dev.typedcodec.spring.internal.TypedCodecProperties;
import dev.typedcodec.spring.internal.web.HttpCodecs;
import dev.typedcodec.spring.internal.web.HttpFormats;
import dev.typedcodec.spring.internal.web.RefusalListener;
import dev.typedcodec.spring.internal.web.Refusals;
import jakarta.validation.Validator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.ResourceLoader;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.databind.json.JsonMapper;

/** Sets up the application's {@link Codecs}, and what the web surfaces share. */
@AutoConfiguration(afterName = "org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration")
@ConditionalOnTypedCodec
public final class TypedCodecAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean
    ApplicationCodecs typedCodecFactory(
            TypedCodecProperties properties,
            BeanFactory beans,
            ObjectProvider<CodecsCustomizer> customizers,
            ObjectProvider<Validator> validator) {
        List<String> packages = AutoConfigurationPackages.has(beans) ? AutoConfigurationPackages.get(beans) : List.of();
        Supplier<Optional<Validator>> found = SingletonSupplier.of(() -> Optional.ofNullable(validator.getIfUnique()));
        return new ApplicationCodecs(
                properties,
                packages,
                customizers.orderedStream().toList(),
                () -> found.get().orElse(null));
    }

    @Bean
    @ConditionalOnMissingBean
    Codecs typedCodecs(ApplicationCodecs factory, ObjectProvider<JsonMapper> mapper) {
        return factory.create(mapper.getIfUnique(JsonMapper::shared));
    }

    /** Apart from the public class, since JDK 17's Javadoc fails on an annotation that names an undocumented record. */
    @Configuration(proxyBeanMethods = false)
    @EnableConfigurationProperties(TypedCodecProperties.class)
    static class PropertiesConfiguration {}

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(HttpMessageConverter.class)
    static class WebConfiguration {

        @Bean
        @ConditionalOnMissingBean
        HttpCodecs typedHttpCodecs(
                ApplicationCodecs factory, ObjectProvider<Codecs> codecs, ObjectProvider<JsonMapper> mappers) {
            JsonMapper mapper = mappers.getIfUnique(JsonMapper::shared);
            return new HttpCodecs(factory, codecs.getIfUnique(() -> factory.create(mapper)), mapper);
        }

        @Bean
        @ConditionalOnMissingBean
        HttpFormats typedHttpFormats(ResourceLoader resources) {
            return new HttpFormats(resources.getClassLoader());
        }

        @Bean
        @ConditionalOnMissingBean
        Refusals typedRefusals(ObjectProvider<RefusalListener> listeners) {
            return new Refusals(
                    SingletonSupplier.of(() -> listeners.orderedStream().toList()));
        }
    }
}
