package dev.typedcodec.spring.reactive;

import dev.typedcodec.spring.codecs.TypedCodecAutoConfiguration;
import dev.typedcodec.spring.internal.reactive.ApplicationAdvice;
import dev.typedcodec.spring.internal.reactive.ReactiveRefusals;
import dev.typedcodec.spring.internal.web.HandlerCheck;
import dev.typedcodec.spring.internal.web.HttpCodecs;
import dev.typedcodec.spring.internal.web.HttpFormats;
import dev.typedcodec.spring.internal.web.Refusals;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.web.reactive.HandlerResultHandler;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerMapping;

/** Has WebFlux read and write the application's own types by typed-codec. */
@AutoConfiguration(after = TypedCodecAutoConfiguration.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
@ConditionalOnClass(WebFluxConfigurer.class)
@ConditionalOnBean(HttpCodecs.class)
public final class TypedWebFluxAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean
    static CodecInstaller typedCodecInstaller(
            ObjectProvider<HttpCodecs> codecs,
            ObjectProvider<HttpFormats> formats,
            ObjectProvider<ReactiveRefusals> refusals) {
        return new CodecInstaller(codecs, formats, refusals);
    }

    @Bean
    @ConditionalOnMissingBean
    ApplicationAdvice typedApplicationAdvice(ApplicationContext context) {
        return new ApplicationAdvice(context, RefusalHandler.class);
    }

    @Bean
    @ConditionalOnMissingBean
    ReactiveRefusals typedReactiveRefusals(Refusals refusals, ApplicationAdvice advice) {
        return new ReactiveRefusals(refusals, advice);
    }

    @Bean
    @ConditionalOnMissingBean
    RefusalHandler typedRefusalHandler(
            ReactiveRefusals refusals,
            ApplicationAdvice advice,
            ObjectProvider<HandlerResultHandler> resultHandlers,
            ObjectProvider<HttpCodecs> codecs) {
        return new RefusalHandler(refusals, advice, resultHandlers, new UnreadBodies(codecs));
    }

    /** This also keeps the loading of classes for each type off the event loops. */
    @Bean
    SmartInitializingSingleton typedCodecWebFluxHandlerCheck(
            HttpCodecs codecs, ObjectProvider<RequestMappingHandlerMapping> mappings) {
        return () -> HandlerCheck.run(
                codecs,
                mappings.stream()
                        .flatMap(mapping -> mapping.getHandlerMethods().values().stream())
                        .toList());
    }
}
