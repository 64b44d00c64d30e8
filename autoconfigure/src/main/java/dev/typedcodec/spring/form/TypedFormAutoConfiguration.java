package dev.typedcodec.spring.form;

import dev.typedcodec.spring.codecs.TypedCodecAutoConfiguration;
import dev.typedcodec.spring.internal.reactive.ReactiveRefusals;
import dev.typedcodec.spring.internal.web.HttpCodecs;
import dev.typedcodec.spring.internal.web.Refusals;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.servlet.filter.OrderedFormContentFilter;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.handler.MappedInterceptor;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver;

/** Lets controllers take a form as their {@code @RequestBody}. */
@AutoConfiguration(
        after = TypedCodecAutoConfiguration.class,
        afterName = "org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration")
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
        TypedHandlers typedHandlers(
                ObjectProvider<HttpCodecs> codecs,
                @Qualifier("requestMappingHandlerMapping") ObjectProvider<RequestMappingHandlerMapping> mappings) {
            return new TypedHandlers(codecs, mappings);
        }

        /** As a bean it is asked last, which is enough for a malformed body, also where no configurer is asked. */
        @Bean
        @ConditionalOnMissingBean
        MalformedMultipartResolver typedMalformedMultipartResolver(
                TypedHandlers handlers,
                ObjectProvider<Refusals> refusals,
                @Qualifier("handlerExceptionResolver") ObjectProvider<HandlerExceptionResolver> resolvers) {
            return new MalformedMultipartResolver(handlers, refusals, resolvers);
        }

        /** For a body that is too large, it must come before Spring's last resort. */
        @Bean
        @ConditionalOnMissingBean(name = "typedMultipartConfigurer")
        WebMvcConfigurer typedMultipartConfigurer(MalformedMultipartResolver multipart) {
            return new WebMvcConfigurer() {
                @Override
                public void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
                    resolvers.stream()
                            .filter(DefaultHandlerExceptionResolver.class::isInstance)
                            .findFirst()
                            .ifPresent(last -> resolvers.add(resolvers.indexOf(last), multipart));
                }
            };
        }

        @Bean
        @ConditionalOnBean(OrderedFormContentFilter.class)
        @ConditionalOnMissingBean
        FormContentGuard typedFormContentGuard(TypedHandlers handlers, Environment environment) {
            return new FormContentGuard(handlers, environment);
        }

        @Bean
        @ConditionalOnBean(OrderedFormContentFilter.class)
        @ConditionalOnMissingBean(name = "typedFormContentRefuser")
        MappedInterceptor typedFormContentRefuser(ObjectProvider<Refusals> refusals) {
            return new MappedInterceptor(null, FormContentGuard.refuser(refusals::getObject));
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
