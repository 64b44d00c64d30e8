package dev.typedcodec.spring.form;

import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.internal.bind.tree.OverLimit;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.spring.InvalidRequestException;
import dev.typedcodec.spring.internal.servlet.ArgumentValidation;
import dev.typedcodec.spring.internal.servlet.RequestParameters;
import dev.typedcodec.spring.internal.web.Bodies;
import dev.typedcodec.spring.internal.web.HttpCodecs;
import dev.typedcodec.spring.internal.web.Refusals;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.multipart.MultipartRequest;
import org.springframework.web.util.WebUtils;

/**
 * Resolves a {@code @RequestBody} from a form on Spring MVC. A message converter cannot, since the container has
 * consumed the body before one is asked.
 *
 * @param documents Spring's resolvers, for a mapping that also consumes documents
 */
record ServletFormResolver(
        FormMappings mappings, HttpCodecs codecs, Refusals refusals, HandlerMethodArgumentResolver documents)
        implements HandlerMethodArgumentResolver {

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return mappings.takesForms(parameter);
    }

    @Override
    public @Nullable Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer model,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders)
            throws Exception {
        HttpServletRequest servlet = Objects.requireNonNull(request.getNativeRequest(HttpServletRequest.class));
        if (!mappings.takes(parameter, servlet.getContentType())) {
            return documents.resolveArgument(parameter, model, request, binders);
        }
        Binding binding = codecs.binding(parameter);
        Object value;
        try {
            value = formOf(servlet, binding.engine().limits()).read(parameter, binding);
        } catch (CodecException problems) {
            throw refusals.refuse(InvalidRequestException.Part.FORM, problems);
        }
        return ArgumentValidation.argument(value, parameter, model, request, binders);
    }

    private static Form formOf(HttpServletRequest request, Limits limits) throws IOException, ServletException {
        MultipartRequest multipart = WebUtils.getNativeRequest(request, MultipartRequest.class);
        if (multipart == null && request.getContentLengthLong() > limits.maxSize()) {
            throw OverLimit.size(limits).toException();
        }
        Form form = new Form();
        Charset declared = charsetOf(request.getContentType());
        if (declared != null) {
            // Spring Boot has forced its own charset on the request by now.
            request.setCharacterEncoding(declared.name());
        }
        Set<String> fromParts = multipart == null ? Set.of() : addTextParts(request, form, limits);
        fieldsOf(request).forEach((name, values) -> {
            if (!fromParts.contains(name)) {
                // Spring's filter gives null for a field without an equals sign.
                values.forEach(value -> form.addField(name, Objects.requireNonNullElse(value, "")));
            }
        });
        if (multipart != null) {
            multipart
                    .getMultiFileMap()
                    .forEach((name, files) -> files.stream()
                            // A browser sends a file input that was left empty as a file without name or content.
                            .filter(file -> !file.isEmpty() || StringUtils.hasLength(file.getOriginalFilename()))
                            .forEach(file -> form.addFile(name, file)));
        }
        return form;
    }

    /** Gives their names. As parameters, the container decodes them whatever their charset, and hides bad bytes. */
    private static Set<String> addTextParts(HttpServletRequest request, Form form, Limits limits)
            throws IOException, ServletException {
        Set<String> names = new HashSet<>();
        String encoding = request.getCharacterEncoding();
        Charset usual = encoding == null ? null : Charset.forName(encoding);
        for (Part part : request.getParts()) {
            if (part.getSubmittedFileName() == null) {
                if (part.getSize() > limits.maxSize()) {
                    throw OverLimit.size(limits).toException();
                }
                Charset own = charsetOf(part.getContentType());
                try (InputStream content = part.getInputStream()) {
                    form.addField(part.getName(), content.readAllBytes(), own != null ? own : usual, limits);
                }
                names.add(part.getName());
            }
        }
        return names;
    }

    private static @Nullable Charset charsetOf(@Nullable String contentType) {
        try {
            return StringUtils.hasText(contentType)
                    ? MediaType.parseMediaType(contentType).getCharset()
                    : null;
        } catch (InvalidMediaTypeException unknown) {
            throw Bodies.problemsOfMalformedForm();
        }
    }

    private static Map<String, List<String>> fieldsOf(HttpServletRequest request) {
        try {
            return RequestParameters.beyondQuery(request);
        } catch (IllegalStateException refused) {
            // The Servlet API has one exception for every cause, so only its words tell size from syntax.
            String words = (refused.getMessage()
                            + NestedExceptionUtils.getMostSpecificCause(refused).getMessage())
                    .toLowerCase(Locale.ROOT);
            throw Stream.of("too big", "too large", "too many", "larger than", "more than the maximum")
                            .anyMatch(words::contains)
                    ? OverLimit.sizeOfServer().toException()
                    : Bodies.problemsOfMalformedForm();
        }
    }
}
