package dev.typedcodec.spring.body;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.function.support.RouterFunctionMapping;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Applies our configurers where the application extends {@link WebMvcConfigurationSupport}, which asks none. */
record UndelegatedSetUp(BeanFactory beans) implements BeanPostProcessor {

    private static final String QUERIES = "typedQueryConfigurer";
    private static final String ADAPTER = "requestMappingHandlerAdapter";

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof RequestMappingHandlerAdapter adapter) {
            bodies().extendMessageConverters(adapter.getMessageConverters());
            addQueries(adapter);
        } else if (bean instanceof RouterFunctionMapping functions) {
            functions.setMessageConverters(
                    beans.getBean(ADAPTER, RequestMappingHandlerAdapter.class).getMessageConverters());
        } else if (bean instanceof HandlerExceptionResolverComposite composite) {
            addRefusals(composite);
        }
        return bean;
    }

    private void addQueries(RequestMappingHandlerAdapter adapter) {
        if (beans.containsBean(QUERIES)) {
            List<HandlerMethodArgumentResolver> resolvers =
                    new ArrayList<>(Objects.requireNonNullElse(adapter.getCustomArgumentResolvers(), List.of()));
            beans.getBean(QUERIES, WebMvcConfigurer.class).addArgumentResolvers(resolvers);
            adapter.setCustomArgumentResolvers(resolvers);
        }
    }

    private void addRefusals(HandlerExceptionResolverComposite composite) {
        List<HandlerExceptionResolver> resolvers = new ArrayList<>(composite.getExceptionResolvers());
        for (HandlerExceptionResolver resolver : resolvers) {
            if (resolver instanceof ExceptionHandlerExceptionResolver handlers) {
                bodies().extendMessageConverters(handlers.getMessageConverters());
            }
        }
        bodies().extendHandlerExceptionResolvers(resolvers);
        composite.setExceptionResolvers(resolvers);
    }

    private BodyConfigurer bodies() {
        return beans.getBean(BodyConfigurer.class);
    }
}
