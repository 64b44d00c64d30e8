package dev.typedcodec.spring.internal.servlet;

import dev.typedcodec.spring.internal.web.ValidationRequest;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Conventions;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Runs {@code @Valid} and fills a {@code BindingResult}, which Spring leaves to each argument resolver. */
public final class ArgumentValidation {
    private ArgumentValidation() {}

    /** The argument for a value that has been read, in an {@code Optional} if the parameter is one. */
    public static @Nullable Object argument(
            @Nullable Object value,
            MethodParameter parameter,
            @Nullable ModelAndViewContainer model,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders)
            throws Exception {
        MethodParameter inner = parameter.nestedIfOptional();
        Object[] groups = ValidationRequest.groups(parameter);
        boolean collected = ValidationRequest.hasErrorsParameter(parameter);
        if (binders != null && (groups != null || collected)) {
            String name = Conventions.getVariableNameForParameter(inner);
            WebDataBinder binder = binders.createBinder(request, value, name, ResolvableType.forMethodParameter(inner));
            if (groups != null && value != null) {
                binder.validate(groups);
            }
            if (binder.getBindingResult().hasErrors() && !collected) {
                throw new MethodArgumentNotValidException(inner, binder.getBindingResult());
            }
            if (model != null) {
                model.addAttribute(BindingResult.MODEL_KEY_PREFIX + name, binder.getBindingResult());
            }
        }
        return parameter.getParameterType() == Optional.class ? Optional.ofNullable(value) : value;
    }
}
