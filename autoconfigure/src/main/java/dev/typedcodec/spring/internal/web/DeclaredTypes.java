package dev.typedcodec.spring.internal.web;

import dev.typedcodec.annotation.Typed;
import dev.typedcodec.internal.model.Annotations;
import dev.typedcodec.internal.model.TypeUse;
import java.lang.reflect.Executable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ReactiveAdapter;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.http.HttpEntity;
import org.springframework.http.codec.ServerSentEvent;
import org.springframework.validation.Errors;
import org.springframework.validation.annotation.ValidationAnnotationUtils;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestPart;

/** Finds the type of the value that a handler takes or gives, inside the wrappers that Spring opens. */
public final class DeclaredTypes {

    private static final int DEEPEST_TYPE = 16;
    private static final Set<Class<?>> WRAPPERS = Set.of(
            Optional.class,
            HttpEntity.class,
            Callable.class,
            CompletionStage.class,
            Future.class,
            ServerSentEvent.class);
    private static final Set<String> SERVLET_WRAPPERS = Set.of(
            "org.springframework.web.context.request.async.DeferredResult",
            "org.springframework.web.context.request.async.WebAsyncTask");
    private static final Annotations NULLABLE = Annotations.of(AnnotationUtils.synthesizeAnnotation(Nullable.class));

    private DeclaredTypes() {}

    /**
     * The type of a parameter or a return value, with its annotations and its method's {@code @Typed}. For a stream such
     * as {@code Flux}, it is the type of one element.
     */
    public static TypeUse of(MethodParameter parameter) {
        Executable method = parameter.getExecutable();
        TypeUse owner = TypeUse.of(parameter.getContainingClass());
        boolean returned = parameter.getParameterIndex() < 0;
        TypeUse type = returned
                ? TypeUse.of(method.getAnnotatedReturnType(), method, owner)
                : TypeUse.of(parameter.getParameter(), owner)
                        .declaredWith(Annotations.of(parameter.getParameterAnnotations()));
        Typed options = AnnotatedElementUtils.findMergedAnnotation(method, Typed.class);
        if (options != null) {
            type = type.annotated(type.annotations().and(Annotations.of(options)));
        }
        TypeUse value = unwrapped(type);
        return !returned && isOptional(parameter) ? value.with(NULLABLE) : value;
    }

    /** A type that has no annotations, with the variables that it can resolve filled in. */
    public static TypeUse of(ResolvableType type) {
        return of(type, 0);
    }

    /** Whether a request may come without this body or part. */
    public static boolean isOptional(MethodParameter parameter) {
        RequestBody body = parameter.getParameterAnnotation(RequestBody.class);
        RequestPart part = parameter.getParameterAnnotation(RequestPart.class);
        return parameter.isOptional() || (body != null && !body.required()) || (part != null && !part.required());
    }

    /** Whether the handler has {@code @Valid} put violations into a {@code BindingResult} of its own. */
    public static boolean collectsViolations(MethodParameter parameter) {
        Class<?>[] types = parameter.getExecutable().getParameterTypes();
        int next = parameter.getParameterIndex() + 1;
        return next > 0
                && next < types.length
                && Errors.class.isAssignableFrom(types[next])
                && Arrays.stream(parameter.getParameterAnnotations())
                        .anyMatch(annotation -> ValidationAnnotationUtils.determineValidationHints(annotation) != null);
    }

    private static TypeUse unwrapped(TypeUse type) {
        Class<?> raw = type.raw();
        for (Class<?> wrapper : WRAPPERS) {
            if (wrapper.isAssignableFrom(raw)) {
                return unwrapped(type.as(wrapper).argument(0).with(type.annotations()));
            }
        }
        if (type.arguments().size() != 1 || raw.isArray() || raw.isRecord() || Iterable.class.isAssignableFrom(raw)) {
            return type;
        }
        ReactiveAdapter reactive = SERVLET_WRAPPERS.contains(raw.getName())
                ? null
                : ReactiveAdapterRegistry.getSharedInstance().getAdapter(raw);
        if (reactive == null && !SERVLET_WRAPPERS.contains(raw.getName())) {
            return type;
        }
        // A constraint on a stream does not speak of its elements.
        boolean stream = reactive != null && reactive.isMultiValue();
        return unwrapped(type.argument(0).with(type.annotations().only(kept -> !stream || kept instanceof Typed)));
    }

    private static TypeUse of(ResolvableType type, int depth) {
        Class<?> raw = type.toClass();
        if (raw == Object.class || depth > DEEPEST_TYPE) {
            // Nothing was said about a wildcard or an open variable, so it may be null as well.
            boolean stated = type.getType() == Object.class;
            return new TypeUse(Object.class, List.of(), Annotations.NONE, false, !stated);
        }
        if (type.getType() instanceof Class<?> plain && !type.isArray()) {
            return TypeUse.of(plain);
        }
        ResolvableType[] parts = type.isArray() ? new ResolvableType[] {type.getComponentType()} : type.getGenerics();
        List<TypeUse> arguments =
                Arrays.stream(parts).map(part -> of(part, depth + 1)).toList();
        return new TypeUse(raw, arguments, Annotations.NONE, false, false);
    }
}
