package dev.typedcodec.spring.form;

import dev.typedcodec.spring.internal.web.HttpCodecs;
import dev.typedcodec.spring.internal.web.Refusals;
import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Puts the resolver for forms before Spring's own for {@code @RequestBody}, which custom resolvers come after. */
record ServletFormInstaller(ObjectProvider<HttpCodecs> codecs, ObjectProvider<Refusals> refusals)
        implements BeanPostProcessor {

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof RequestMappingHandlerAdapter adapter && adapter.getArgumentResolvers() != null) {
            List<HandlerMethodArgumentResolver> resolvers = new ArrayList<>(adapter.getArgumentResolvers());
            HandlerMethodArgumentResolver documents =
                    new HandlerMethodArgumentResolverComposite().addResolvers(resolvers);
            HttpCodecs http = codecs.getObject();
            resolvers.add(0, new ServletFormResolver(new FormMappings(http), http, refusals.getObject(), documents));
            adapter.setArgumentResolvers(resolvers);
        }
        return bean;
    }
}
