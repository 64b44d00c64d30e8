package dev.typedcodec.spring.form;

import dev.typedcodec.spring.InvalidRequestException;
import dev.typedcodec.spring.internal.web.Bodies;
import dev.typedcodec.spring.internal.web.HttpCodecs;
import dev.typedcodec.spring.internal.web.Refusals;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.FileNotFoundException;
import java.nio.file.FileSystemException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpEntity;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/**
 * Spring MVC takes a multipart body apart before it chooses a handler, and answers 500 if it cannot. Where the handler
 * would have read a type of ours, this makes it the caller's fault. It has no order, so it is asked last.
 *
 * @param resolvers Spring MVC's own, which give the answer
 */
record MalformedMultipartResolver(
        ObjectProvider<HttpCodecs> codecs,
        ObjectProvider<Refusals> refusals,
        ObjectProvider<RequestMappingHandlerMapping> mappings,
        ObjectProvider<HandlerExceptionResolver> resolvers)
        implements HandlerExceptionResolver {

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object chosen, Exception thrown) {
        if (chosen != null || !(thrown instanceof MultipartException failure) || isOfTheDisk(failure)) {
            return null;
        }
        HandlerMethod handler;
        try {
            HandlerExecutionChain chain = mappings.getObject().getHandler(request);
            handler = chain != null && chain.getHandler() instanceof HandlerMethod method ? method : null;
        } catch (HttpMediaTypeNotSupportedException unsupported) {
            return resolvers.getObject().resolveException(request, response, null, unsupported);
        } catch (Exception unmapped) {
            return null;
        }
        Exception meant = handler == null ? null : meaning(handler, request);
        return meant == null ? null : resolvers.getObject().resolveException(request, response, handler, meant);
    }

    private @Nullable Exception meaning(HandlerMethod handler, HttpServletRequest request) {
        FormMappings forms = new FormMappings(codecs.getObject());
        MethodParameter[] ours = Arrays.stream(handler.getMethodParameters())
                .filter(parameter -> readsBody(parameter) && codecs.getObject().reading(parameter) != null)
                .toArray(MethodParameter[]::new);
        for (MethodParameter parameter : ours) {
            if (parameter.hasParameterAnnotation(RequestPart.class)
                    || forms.takes(parameter, request.getContentType())) {
                return refusals.getObject().refuse(InvalidRequestException.Part.FORM, Bodies.problemsOfMalformedForm());
            }
        }
        return ours.length == 0 ? null : new HttpMediaTypeNotSupportedException("This mapping takes no form");
    }

    private static boolean readsBody(MethodParameter parameter) {
        return parameter.hasParameterAnnotation(RequestBody.class)
                || parameter.hasParameterAnnotation(RequestPart.class)
                || HttpEntity.class.isAssignableFrom(parameter.getParameterType());
    }

    private static boolean isOfTheDisk(MultipartException failure) {
        return failure.contains(FileSystemException.class) || failure.contains(FileNotFoundException.class);
    }
}
