package dev.typedcodec.spring.wire;

import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.client.ReactorResourceFactory;

/** Any context that closes would stop Reactor Netty's global event loops, under the servers that stay up. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(name = "reactor.netty.http.client.HttpClient")
class OwnEventLoops {

    @Bean
    ReactorResourceFactory reactorResourceFactory() {
        ReactorResourceFactory resources = new ReactorResourceFactory();
        resources.setUseGlobalResources(false);
        return resources;
    }
}
