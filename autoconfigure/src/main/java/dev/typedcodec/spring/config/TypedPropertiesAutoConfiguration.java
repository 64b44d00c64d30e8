package dev.typedcodec.spring.config;

import dev.typedcodec.spring.TypedProperties;
import dev.typedcodec.spring.internal.ConditionalOnTypedCodec;
import java.util.function.Supplier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.actuate.autoconfigure.endpoint.expose.EndpointExposure;
import org.springframework.boot.actuate.endpoint.SanitizingFunction;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Role;
import org.springframework.util.function.SingletonSupplier;

/** Binds {@link TypedProperties} records, and shows them in the actuator. */
@AutoConfiguration
@ConditionalOnTypedCodec
@Role(BeanDefinition.ROLE_INFRASTRUCTURE)
public final class TypedPropertiesAutoConfiguration {

    private TypedPropertiesAutoConfiguration() {}

    @Bean(TypedPropertiesBinder.BEAN_NAME)
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static TypedPropertiesBinder typedPropertiesBinder(ConfigurableApplicationContext context) {
        return new TypedPropertiesBinder(context);
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(ConditionalOnAvailableEndpoint.class)
    @EnableConfigurationProperties(TypedConfigEndpointProperties.class)
    static class ActuatorConfiguration {

        @Bean
        SanitizingFunction typedPropertiesSecrets(TypedPropertiesBinder binder) {
            Supplier<SecretSettings> secrets = SingletonSupplier.of(() -> new SecretSettings(binder.records()));
            return data -> {
                if (secrets.get().isSecret(data.getKey())) {
                    return data.withSanitizedValue();
                }
                String text = String.valueOf(data.getValue());
                return secrets.get().hideIn(text).equals(text) ? data : data.withSanitizedValue();
            };
        }

        @Bean
        @ConditionalOnMissingBean
        @ConditionalOnAvailableEndpoint
        TypedConfigEndpoint typedConfigEndpoint(
                TypedPropertiesBinder binder,
                ObjectProvider<SanitizingFunction> functions,
                TypedConfigEndpointProperties properties) {
            return new TypedConfigEndpoint(binder, functions.orderedStream().toList(), properties.showValues());
        }

        @Bean
        @ConditionalOnMissingBean
        @ConditionalOnBean(TypedConfigEndpoint.class)
        @ConditionalOnAvailableEndpoint(exposure = EndpointExposure.WEB)
        TypedConfigWebExtension typedConfigWebExtension(
                TypedConfigEndpoint endpoint, TypedConfigEndpointProperties properties) {
            return new TypedConfigWebExtension(endpoint, properties);
        }
    }
}
