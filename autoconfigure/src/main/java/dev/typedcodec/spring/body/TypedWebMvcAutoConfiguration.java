package dev.typedcodec.spring.body;

import dev.typedcodec.spring.codecs.TypedCodecAutoConfiguration;
import dev.typedcodec.spring.internal.web.HandlerCheck;
import dev.typedcodec.spring.internal.web.HttpCodecs;
import dev.typedcodec.spring.internal.web.HttpFormats;
import dev.typedcodec.spring.internal.web.Refusals;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.web.servlet.config.annotation.DelegatingWebMvcConfiguration;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Has Spring MVC read and write the application's own types by typed-codec. */
@AutoConfiguration(after = TypedCodecAutoConfiguration.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(WebMvcConfigurer.class)
@ConditionalOnBean(HttpCodecs.class)
public final class TypedWebMvcAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean
    BodyConfigurer typedCodecBodyConfigurer(ObjectProvider<HttpCodecs> codecs, HttpFormats formats, Refusals refusals) {
        return new BodyConfigurer(codecs::getObject, formats, refusals);
    }

    @Bean
    @ConditionalOnBean(WebMvcConfigurationSupport.class)
    @ConditionalOnMissingBean(DelegatingWebMvcConfiguration.class)
    static UndelegatedSetUp typedCodecUndelegatedSetUp(BeanFactory beans) {
        return new UndelegatedSetUp(beans);
    }

    @Bean
    @ConditionalOnMissingBean
    BodyAdvice typedCodecBodyAdvice(HttpCodecs codecs, HttpFormats formats, Refusals refusals) {
        return new BodyAdvice(codecs, formats, refusals);
    }

    @Bean
    SmartInitializingSingleton typedCodecMvcHandlerCheck(
            HttpCodecs codecs, ObjectProvider<RequestMappingHandlerMapping> mappings) {
        return () -> HandlerCheck.run(
                codecs,
                mappings.stream()
                        .flatMap(mapping -> mapping.getHandlerMethods().values().stream())
                        .toList());
    }
}
