package dev.typedcodec.spring.reactive;

import dev.typedcodec.spring.internal.reactive.ReactiveRefusals;
import dev.typedcodec.spring.internal.reactive.TypedStreamCodecs;
import dev.typedcodec.spring.internal.web.HttpCodecs;
import dev.typedcodec.spring.internal.web.HttpFormats;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.http.codec.ServerCodecConfigurer;

/** Adds our codecs once the application has set up its own, and before other post-processors add their mappers. */
record CodecInstaller(
        ObjectProvider<HttpCodecs> codecs,
        ObjectProvider<HttpFormats> formats,
        ObjectProvider<ReactiveRefusals> refusals)
        implements BeanPostProcessor {

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof ServerCodecConfigurer configurer) {
            TypedStreamCodecs.addTo(configurer, codecs.getObject(), formats.getObject(), refusals.getObject());
        }
        return bean;
    }
}
