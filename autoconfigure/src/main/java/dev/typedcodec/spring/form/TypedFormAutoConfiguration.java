package dev.typedcodec.spring.form;

import dev.typedcodec.spring.codecs.TypedCodecAutoConfiguration;
import dev.typedcodec.spring.internal.web.HttpCodecs;
import dev.typedcodec.spring.internal.web.Refusals;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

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
        static ServletFormInstaller typedFormInstaller(ObjectProvider<HttpCodecs> codecs, ObjectProvider<Refusals> refusals) {
            return new ServletFormInstaller(codecs, refusals);
        }
    }
}
