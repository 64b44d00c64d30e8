package dev.typedcodec.spring.form;

import dev.typedcodec.spring.codecs.TypedCodecAutoConfiguration;
import dev.typedcodec.spring.internal.reactive.ReactiveRefusals;
import dev.typedcodec.spring.internal.web.HttpCodecs;
import dev.typedcodec.spring.internal.web.Refusals;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Lets controllers take a form as their {@code @RequestBody}. */
@AutoConfiguration(after = TypedCodecAutoConfiguration.class)
@ConditionalOnBean(HttpCodecs.class)
public final class TypedFormAutoConfiguration {

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    @ConditionalOnClass(WebMvcConfigurer.class)
    static class ServletConfiguration {

        @Bean
        @ConditionalOnMissingBean
        static ServletFormInstaller typedFormInstaller(
                ObjectProvider<HttpCodecs> codecs, ObjectProvider<Refusals> refusals) {
            return new ServletFormInstaller(codecs, refusals);
        }

        @Bean
        @ConditionalOnMissingBean
        MalformedMultipartResolver typedMalformedMultipartResolver(
                ObjectProvider<HttpCodecs> codecs,
                ObjectProvider<Refusals> refusals,
                @Qualifier("requestMappingHandlerMapping") ObjectProvider<RequestMappingHandlerMapping> mappings,
                @Qualifier("handlerExceptionResolver") ObjectProvider<HandlerExceptionResolver> resolvers) {
            return new MalformedMultipartResolver(codecs, refusals, mappings, resolvers);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
    @ConditionalOnClass(WebFluxConfigurer.class)
    static class ReactiveConfiguration {

        @Bean
        @ConditionalOnMissingBean
        FormHandlerAdapter typedFormHandlerAdapter(
                HttpCodecs codecs, ObjectProvider<RequestMappingHandlerAdapter> springs) {
            return new FormHandlerAdapter(new FormMappings(codecs), springs);
        }

        @Bean
        @ConditionalOnMissingBean(name = "typedFormConfigurer")
        WebFluxConfigurer typedFormConfigurer(ObjectProvider<HttpCodecs> codecs, ReactiveRefusals refusals) {
            return new WebFluxConfigurer() {
                @Override
                public void configureHttpMessageCodecs(ServerCodecConfigurer configurer) {
                    configurer.customCodecs().register(new ReactiveFormReader(codecs.getObject(), refusals));
                }
            };
        }
    }
}
