package dev.typedcodec.spring.metrics;

import dev.typedcodec.spring.codecs.TypedCodecAutoConfiguration;
import dev.typedcodec.spring.internal.web.Refusals;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Optional;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.function.SingletonSupplier;

/** Counts refused requests in the application's {@link MeterRegistry}, if it has one. */
@AutoConfiguration(after = TypedCodecAutoConfiguration.class)
@ConditionalOnClass({MeterRegistry.class, HttpMessageConverter.class})
@ConditionalOnBean(Refusals.class)
public final class TypedMetricsAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean
    RefusalCounter typedCodecRefusalCounter(ObjectProvider<MeterRegistry> registry) {
        return new RefusalCounter(SingletonSupplier.of(() -> Optional.ofNullable(registry.getIfUnique())));
    }
}
