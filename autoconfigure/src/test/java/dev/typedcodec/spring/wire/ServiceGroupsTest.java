package dev.typedcodec.spring.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typedcodec.spring.QueryParams;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.service.annotation.GetExchange;
import org.springframework.web.service.registry.HttpServiceGroup;
import org.springframework.web.service.registry.ImportHttpServices;
import reactor.core.publisher.Mono;

class ServiceGroupsTest {

    interface Blocking {
        @GetExchange("/find")
        Model.Filter find(@QueryParams Model.Filter filter);

        @GetExchange("/large")
        Model.Line large(@RequestParam int size);
    }

    interface Reactive {
        @GetExchange("/find")
        Mono<Model.Filter> find(@QueryParams Model.Filter filter);

        @GetExchange("/large")
        Mono<Model.Line> large(@RequestParam int size);
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    @ImportHttpServices(group = "blocking", types = Blocking.class)
    @ImportHttpServices(group = "reactive", types = Reactive.class, clientType = HttpServiceGroup.ClientType.WEB_CLIENT)
    static class Application {}

    @Test
    void bootsServiceGroupsNeedNoSetUpAndKeepToASizeLimitThatIsSet() {
        Model.Filter filter =
                new Model.Filter("a+b & c", List.of(1), List.of("x,y"), null, null, 5, new Model.Sort.ByDate(true));
        SpringApplicationBuilder application = new SpringApplicationBuilder(Application.class)
                .web(WebApplicationType.NONE)
                .properties(
                        "spring.main.banner-mode=off",
                        "logging.level.root=off",
                        "typed-codec.naming=snake-case",
                        "typed-codec.limits.max-size=1KB",
                        "spring.http.serviceclient.blocking.base-url=" + Stack.MVC.url(),
                        "spring.http.serviceclient.reactive.base-url=" + Stack.MVC.url());

        try (ConfigurableApplicationContext context = application.run()) {
            Blocking blocking = context.getBean(Blocking.class);
            Reactive reactive = context.getBean(Reactive.class);

            assertThat(blocking.find(filter)).isEqualTo(filter);
            assertThat(reactive.find(filter).block()).isEqualTo(filter);
            assertThatThrownBy(() -> blocking.large(2000)).hasMessageContaining("larger than 1024 bytes");
            assertThatThrownBy(() -> reactive.large(2000).block()).hasMessageContaining("larger than 1024 bytes");
        }
    }
}
