package dev.typedcodec.spring.tester;

import dev.typedcodec.Codecs;
import dev.typedcodec.internal.access.Internals;
import dev.typedcodec.spring.codecs.TypedCodecAutoConfiguration;
import dev.typedcodec.spring.internal.ApplicationCodecs;
import dev.typedcodec.spring.internal.host.JacksonHost;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.ConfigurableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnSingleCandidate;
import org.springframework.boot.test.autoconfigure.json.ConditionalOnJsonTesters;
import org.springframework.boot.test.autoconfigure.json.JsonTesterFactoryBean;
import org.springframework.boot.test.json.JacksonTester;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Primary;
import org.springframework.context.annotation.Scope;
import tools.jackson.databind.json.JsonMapper;

/** Has a {@link JacksonTester} read and write our types as the server does. */
@AutoConfiguration(after = TypedCodecAutoConfiguration.class)
@ConditionalOnJsonTesters
@ConditionalOnSingleCandidate(Codecs.class)
@ConditionalOnBean({ApplicationCodecs.class, JsonMapper.class})
@ConditionalOnBooleanProperty(name = "typed-codec.report-only", havingValue = false, matchIfMissing = true)
public final class TypedTesterAutoConfiguration {

    @Bean
    @Primary
    @Scope(ConfigurableBeanFactory.SCOPE_PROTOTYPE)
    FactoryBean<JacksonTester<?>> typedCodecJacksonTester(ApplicationCodecs factory, Codecs codecs, JsonMapper mapper) {
        JacksonHost host = JacksonHost.of(Internals.engine(factory.beside(mapper, codecs)));
        return new JsonTesterFactoryBean<>(JacksonTester.class, host.mapper());
    }
}
