package dev.typedcodec.spring.form;

import dev.typedcodec.internal.bind.tree.OverLimit;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.spring.InvalidRequestException;
import dev.typedcodec.spring.internal.servlet.RequestParameters;
import dev.typedcodec.spring.internal.web.Bodies;
import dev.typedcodec.spring.internal.web.Refusals;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.servlet.filter.OrderedFormContentFilter;
import org.springframework.boot.webmvc.autoconfigure.DispatcherServletAutoConfiguration;
import org.springframework.core.Ordered;
import org.springframework.core.env.Environment;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.util.StreamUtils;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/**
 * Stands before Spring's {@code FormContentFilter}, which reads the form of a PUT, a PATCH or a DELETE without any limit,
 * and fails with a 500 if it is malformed. Such a form is kept from that filter if its handler takes our types. It is refused
 * only once it reaches the handler, so that security filters and exception handlers have their say.
 */
final class FormContentGuard extends OncePerRequestFilter implements Ordered {

    private static final String PROBLEMS = FormContentGuard.class.getName() + ".problems";
    private static final Set<String> METHODS = Set.of("PUT", "PATCH", "DELETE", "QUERY");
    private static final Pattern BAD_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");

    private final TypedHandlers handlers;
    private final SingletonSupplier<FormLimits> limits;

    /** The codecs are asked for late, since filters are made before most other beans. */
    FormContentGuard(TypedHandlers handlers, Environment environment) {
        this.handlers = handlers;
        this.limits = SingletonSupplier.of(() -> FormLimits.of(
                environment, handlers.codecs().getObject().engine().limits()));
    }

    /** The part that runs before the handler, and refuses a form that has been held back. */
    static HandlerInterceptor refuser(Supplier<Refusals> refusals) {
        return new HandlerInterceptor() {
            @Override
            public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
                if (request.getDispatcherType() != DispatcherType.ERROR
                        && request.getAttribute(PROBLEMS) instanceof CodecException problems) {
                    request.removeAttribute(PROBLEMS);
                    throw refusals.get().refuse(InvalidRequestException.Part.FORM, problems);
                }
                return true;
            }
        };
    }

    @Override
    public int getOrder() {
        return OrderedFormContentFilter.DEFAULT_ORDER - 1;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        MediaType form = formTypeOf(request);
        if (form == null) {
            chain.doFilter(request, response);
            return;
        }
        InputStream rest = StreamUtils.nonClosing(request.getInputStream());
        byte[] start = rest.readNBytes(limits.obtain().size() + 1);
        CodecException problems = problemsOf(start, form);
        InputStream shown = new SequenceInputStream(new ByteArrayInputStream(start), rest);
        if ((problems != null || isParsedByMock(request)) && isOurs(request)) {
            request.setAttribute(PROBLEMS, problems);
            shown = InputStream.nullInputStream();
        }
        chain.doFilter(new ReplayedRequest(request, shown), response);
    }

    /** MockMvc, whose requests name no servlet, has put the fields among the parameters. The filter would double them. */
    private static boolean isParsedByMock(HttpServletRequest request) {
        return !StringUtils.hasLength(request.getHttpServletMapping().getServletName())
                && !RequestParameters.beyondQuery(request).isEmpty();
    }

    private static @Nullable MediaType formTypeOf(HttpServletRequest request) {
        if (!METHODS.contains(request.getMethod()) || !StringUtils.hasLength(request.getContentType())) {
            return null;
        }
        try {
            MediaType type = MediaType.parseMediaType(request.getContentType());
            return MediaType.APPLICATION_FORM_URLENCODED.includes(type) ? type : null;
        } catch (InvalidMediaTypeException invalid) {
            return null;
        }
    }

    private @Nullable CodecException problemsOf(byte[] form, MediaType type) {
        FormLimits most = limits.obtain();
        if (form.length > most.size()) {
            return most.tooLarge();
        }
        String text = new String(form, Objects.requireNonNullElse(type.getCharset(), StandardCharsets.UTF_8));
        if (StringUtils.countOccurrencesOf(text, "&") >= most.fields()) {
            return OverLimit.sizeOfServer().toException();
        }
        return BAD_ESCAPE.matcher(text).find() ? Bodies.problemsOfMalformedForm() : null;
    }

    private boolean isOurs(HttpServletRequest request) {
        String servlet = request.getHttpServletMapping().getServletName();
        if (StringUtils.hasLength(servlet)
                && !servlet.equals(DispatcherServletAutoConfiguration.DEFAULT_DISPATCHER_SERVLET_BEAN_NAME)) {
            return false;
        }
        try {
            HandlerMethod handler = handlers.of(request);
            return handler != null && handlers.takesOurTypes(handler);
        } catch (HttpMediaTypeNotSupportedException takesNoForm) {
            // Spring MVC will answer 415, and has no use for the form.
            return true;
        }
    }
}
