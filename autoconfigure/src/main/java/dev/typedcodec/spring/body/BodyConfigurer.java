package dev.typedcodec.spring.body;

import dev.typedcodec.spring.internal.converter.TypedConverters;
import dev.typedcodec.spring.internal.web.HttpCodecs;
import dev.typedcodec.spring.internal.web.HttpFormats;
import dev.typedcodec.spring.internal.web.Refusals;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.core.Ordered;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;

/** Adds our converters and our exception resolver, once the application has set up its own. */
final class BodyConfigurer implements WebMvcConfigurer, Ordered {

    private final Supplier<HttpCodecs> codecs;
    private final HttpFormats formats;
    private final Refusals refusals;

    /** The codecs are asked for late, since a Jackson module may need a bean that Spring MVC's set-up makes. */
    BodyConfigurer(Supplier<HttpCodecs> codecs, HttpFormats formats, Refusals refusals) {
        this.codecs = codecs;
        this.formats = formats;
        this.refusals = refusals;
    }

    @Override
    public int getOrder() {
        return LOWEST_PRECEDENCE;
    }

    @Override
    @SuppressWarnings("removal") // No other hook runs after those by which applications replace the whole list.
    public void extendMessageConverters(List<HttpMessageConverter<?>> converters) {
        TypedConverters.forServer(codecs.get(), formats, refusals).addTo(converters);
    }

    @Override
    public void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
        ApplicationHandlers handlers = resolvers.stream()
                .filter(ExceptionHandlerExceptionResolver.class::isInstance)
                .map(resolver -> new ApplicationHandlers((ExceptionHandlerExceptionResolver) resolver))
                .findFirst()
                .orElse(null);
        resolvers.add(
                0, new RefusalResolver(refusals, handlers, codecs.get().engine().limits()));
    }
}
