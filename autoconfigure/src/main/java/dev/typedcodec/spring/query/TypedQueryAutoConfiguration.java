package dev.typedcodec.spring.query;

import dev.typedcodec.spring.QueryParams;
import dev.typedcodec.spring.codecs.TypedCodecAutoConfiguration;
import dev.typedcodec.spring.internal.reactive.ReactiveRefusals;
import dev.typedcodec.spring.internal.web.HttpCodecs;
import dev.typedcodec.spring.internal.web.Refusals;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.result.method.annotation.ArgumentResolverConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Lets controllers take {@link QueryParams}. */
@AutoConfiguration(after = TypedCodecAutoConfiguration.class)
@ConditionalOnBean(HttpCodecs.class)
public final class TypedQueryAutoConfiguration {

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    @ConditionalOnClass(WebMvcConfigurer.class)
    static class ServletConfiguration {

        @Bean
        @ConditionalOnMissingBean(name = "typedQueryConfigurer")
        WebMvcConfigurer typedQueryConfigurer(ObjectProvider<HttpCodecs> codecs, Refusals refusals) {
            return new WebMvcConfigurer() {
                @Override
                public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
                    // Spring Data's resolver would take a sealed interface for a projection.
                    resolvers.add(0, new ServletQueryResolver(new QueryReader(codecs.getObject()), refusals));
                }
            };
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
    @ConditionalOnClass(WebFluxConfigurer.class)
    static class ReactiveConfiguration {

        @Bean
        @ConditionalOnMissingBean(name = "typedQueryConfigurer")
        WebFluxConfigurer typedQueryConfigurer(ObjectProvider<HttpCodecs> codecs, ReactiveRefusals refusals) {
            return new WebFluxConfigurer() {
                @Override
                public void configureArgumentResolvers(ArgumentResolverConfigurer resolvers) {
                    resolvers.addCustomResolver(
                            new ReactiveQueryResolver(new QueryReader(codecs.getObject()), refusals));
                }
            };
        }
    }
}
