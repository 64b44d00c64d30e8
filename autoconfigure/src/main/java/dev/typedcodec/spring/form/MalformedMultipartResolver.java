package dev.typedcodec.spring.form;

import dev.typedcodec.internal.bind.tree.OverLimit;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.spring.InvalidRequestException;
import dev.typedcodec.spring.internal.web.Bodies;
import dev.typedcodec.spring.internal.web.Refusals;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.FileNotFoundException;
import java.nio.file.FileSystemException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.MethodParameter;
import org.springframework.util.StringUtils;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/**
 * Spring MVC takes a multipart body apart before it chooses a handler, and answers 500 if it cannot, or a bare 413. Where
 * the handler would have read a type of ours, this makes it a refusal. It is asked after the application's handlers.
 *
 * @param resolvers Spring MVC's own, which give the answer
 */
record MalformedMultipartResolver(
        TypedHandlers handlers, ObjectProvider<Refusals> refusals, ObjectProvider<HandlerExceptionResolver> resolvers)
        implements HandlerExceptionResolver {

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object chosen, Exception thrown) {
        if (!(thrown instanceof MultipartException failure)
                || isOfTheDisk(failure)
                || (chosen != null && isMultipart(request.getContentType()))) {
            return null;
        }
        HandlerMethod handler;
        try {
            handler = chosen instanceof HandlerMethod known ? known : handlers.of(request);
        } catch (HttpMediaTypeNotSupportedException unsupported) {
            return isTooLarge(failure) ? null : answer(request, response, null, unsupported);
        }
        Exception meant = handler == null ? null : meaning(failure, handler, request.getContentType());
        return meant == null ? null : answer(request, response, handler, meant);
    }

    private @Nullable Exception meaning(MultipartException failure, HandlerMethod handler, @Nullable String type) {
        List<MethodParameter> bodies = handlers.bodiesOf(handler);
        FormMappings forms = new FormMappings(handlers.codecs().getObject());
        boolean readsIt = bodies.stream()
                .anyMatch(body -> body.hasParameterAnnotation(RequestPart.class)
                        || (isMultipart(type) && forms.takes(body, type)));
        if (readsIt && isTooLarge(failure)) {
            return refuse(OverLimit.sizeOfServer().toException());
        }
        if (readsIt) {
            return refuse(Bodies.problemsOfMalformedForm());
        }
        if (isTooLarge(failure) || !isMultipart(type) || !handlers.takesOurTypes(handler)) {
            return null;
        }
        return bodies.isEmpty()
                ? refuse(Bodies.problemsOfMalformedForm())
                : new HttpMediaTypeNotSupportedException("This mapping takes no form");
    }

    private Exception refuse(CodecException problems) {
        return refusals.getObject().refuse(InvalidRequestException.Part.FORM, problems);
    }

    private @Nullable ModelAndView answer(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception meant) {
        return resolvers.getObject().resolveException(request, new WithoutErrorPage(response), handler, meant);
    }

    private static boolean isMultipart(@Nullable String contentType) {
        return StringUtils.startsWithIgnoreCase(contentType, "multipart/");
    }

    private static boolean isTooLarge(MultipartException failure) {
        return failure instanceof MaxUploadSizeExceededException;
    }

    private static boolean isOfTheDisk(MultipartException failure) {
        return failure.contains(FileSystemException.class) || failure.contains(FileNotFoundException.class);
    }

    /** The dispatch to the error page would take the body apart once more, and log that it cannot. */
    private static final class WithoutErrorPage extends HttpServletResponseWrapper {

        WithoutErrorPage(HttpServletResponse response) {
            super(response);
        }

        @Override
        public void sendError(int status) {
            setStatus(status);
        }

        @Override
        public void sendError(int status, String message) {
            setStatus(status);
        }
    }
}
