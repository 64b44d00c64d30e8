package dev.typedcodec.spring.checked;

import dev.typedcodec.Codecs;
import dev.typedcodec.internal.access.Internals;
import dev.typedcodec.internal.bind.Engine;
import dev.typedcodec.spring.Checked;
import dev.typedcodec.spring.codecs.TypedCodecAutoConfiguration;
import dev.typedcodec.spring.internal.ApplicationCodecs;
import dev.typedcodec.spring.internal.ConditionalOnTypedCodec;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Role;
import org.springframework.core.env.Environment;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.databind.json.JsonMapper;

/** Puts a proxy that checks arguments around each bean that uses {@link Checked}. */
@AutoConfiguration(after = TypedCodecAutoConfiguration.class)
@ConditionalOnTypedCodec
public final class TypedCheckedAutoConfiguration {

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static CheckedPostProcessor typedCheckedPostProcessor(BeanFactory beans, Environment environment) {
        // A post-processor is made before all other beans, so it must not ask for one until it is called.
        CheckedPostProcessor processor =
                new CheckedPostProcessor(new ArgumentInterceptor(SingletonSupplier.of(() -> engine(beans))));
        processor.setProxyTargetClass(environment.getProperty("spring.aop.proxy-target-class", Boolean.class, true));
        return processor;
    }

    /** As a guest, the engine takes types that it does not know; and it checks even where reading does not. */
    private static Engine engine(BeanFactory beans) {
        ApplicationCodecs factory = beans.getBean(ApplicationCodecs.class);
        JsonMapper mapper = beans.getBeanProvider(JsonMapper.class).getIfUnique(JsonMapper::shared);
        Codecs codecs = beans.getBeanProvider(Codecs.class).getIfUnique(() -> factory.create(mapper));
        return Internals.engine(factory.beside(mapper, codecs)).checking();
    }
}
