package dev.typedcodec.spring.internal.web;

import java.lang.annotation.Annotation;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.validation.Errors;
import org.springframework.validation.annotation.ValidationAnnotationUtils;

/** What a handler's parameter asks of Spring's own validation. */
public final class ValidationRequest {
    private ValidationRequest() {}

    /** The groups of the parameter's {@code @Valid} or {@code @Validated}, or {@code null} if it has neither. */
    public static Object @Nullable [] groups(MethodParameter parameter) {
        for (Annotation annotation : parameter.getParameterAnnotations()) {
            Object[] groups = ValidationAnnotationUtils.determineValidationHints(annotation);
            if (groups != null) {
                return groups;
            }
        }
        return null;
    }

    /** Whether the next parameter is a {@code BindingResult}. */
    public static boolean hasErrorsParameter(MethodParameter parameter) {
        Class<?>[] types = parameter.getExecutable().getParameterTypes();
        int next = parameter.getParameterIndex() + 1;
        return next > 0 && next < types.length && Errors.class.isAssignableFrom(types[next]);
    }
}
