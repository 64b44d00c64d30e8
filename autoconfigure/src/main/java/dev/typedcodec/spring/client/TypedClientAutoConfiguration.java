package dev.typedcodec.spring.client;

import dev.typedcodec.spring.codecs.TypedCodecAutoConfiguration;
import dev.typedcodec.spring.internal.converter.TypedConverters;
import dev.typedcodec.spring.internal.reactive.TypedStreamCodecs;
import dev.typedcodec.spring.internal.web.HttpCodecs;
import dev.typedcodec.spring.internal.web.HttpFormats;
import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.http.codec.CodecCustomizer;
import org.springframework.boot.http.converter.autoconfigure.ClientHttpMessageConvertersCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.http.codec.ClientCodecConfigurer;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.multipart.MultipartHttpMessageConverter;
import org.springframework.web.client.support.RestClientHttpServiceGroupConfigurer;
import org.springframework.web.reactive.function.client.WebClient;
import org.springframework.web.reactive.function.client.support.WebClientHttpServiceGroupConfigurer;

/** Has the clients from Spring Boot's builders write and read the application's own types by typed-codec. */
@AutoConfiguration(
        after = TypedCodecAutoConfiguration.class,
        beforeName = {
            "org.springframework.boot.restclient.autoconfigure.RestClientAutoConfiguration",
            "org.springframework.boot.webclient.autoconfigure.WebClientAutoConfiguration"
        })
@ConditionalOnBean(HttpCodecs.class)
public final class TypedClientAutoConfiguration {

    @Bean
    @Lazy
    @ConditionalOnMissingBean
    QueryParamsArgumentResolver queryParamsArgumentResolver(HttpCodecs codecs) {
        return new QueryParamsArgumentResolver(codecs);
    }

    @Bean
    @ConditionalOnMissingBean(name = "typedRestClientGroupConfigurer")
    RestClientHttpServiceGroupConfigurer typedRestClientGroupConfigurer(
            ObjectProvider<QueryParamsArgumentResolver> resolver) {
        return groups ->
                groups.forEachProxyFactory((group, factory) -> factory.customArgumentResolver(resolver.getObject()));
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(ClientHttpMessageConvertersCustomizer.class)
    static class BlockingConfiguration {

        @Bean
        @ConditionalOnMissingBean(name = "typedClientConvertersCustomizer")
        ClientHttpMessageConvertersCustomizer typedClientConvertersCustomizer(
                ObjectProvider<HttpCodecs> codecs, HttpFormats formats) {
            return builder -> builder.configureMessageConvertersList(converters -> {
                addTo(converters, TypedConverters.forClient(codecs.getObject(), formats));
                converters.add(new FormConverter(new FormBodies(codecs.getObject())));
            });
        }

        private static void addTo(List<HttpMessageConverter<?>> converters, TypedConverters ours) {
            ours.addTo(converters);
            // The builder's own converter for multipart comes last, and has a list for the parts that cannot be
            // changed.
            for (int i = converters.size() - 1; i >= 0; i--) {
                if (converters.get(i) instanceof MultipartHttpMessageConverter multipart) {
                    List<HttpMessageConverter<?>> forParts = new ArrayList<>(multipart.getPartConverters());
                    ours.addTo(forParts);
                    MultipartHttpMessageConverter typed = new MultipartHttpMessageConverter(forParts);
                    typed.setSupportedMediaTypes(multipart.getSupportedMediaTypes());
                    converters.set(i, typed);
                    return;
                }
            }
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass({WebClient.class, CodecCustomizer.class})
    static class ReactiveConfiguration {

        /** A server's codecs are set up apart, since only there is a bad body the caller's fault. */
        @Bean
        @ConditionalOnMissingBean(name = "typedClientCodecCustomizer")
        CodecCustomizer typedClientCodecCustomizer(ObjectProvider<HttpCodecs> codecs, HttpFormats formats) {
            return configurer -> {
                if (configurer instanceof ClientCodecConfigurer) {
                    TypedStreamCodecs.addTo(configurer, codecs.getObject(), formats, null);
                    configurer.customCodecs().register(new FormWriter(new FormBodies(codecs.getObject())));
                }
            };
        }

        @Bean
        @ConditionalOnMissingBean(name = "typedWebClientGroupConfigurer")
        WebClientHttpServiceGroupConfigurer typedWebClientGroupConfigurer(
                ObjectProvider<QueryParamsArgumentResolver> resolver) {
            return groups -> groups.forEachProxyFactory(
                    (group, factory) -> factory.customArgumentResolver(resolver.getObject()));
        }
    }
}
