package dev.typedcodec.spring.checked;

import dev.typedcodec.internal.bind.ArgumentChecker;
import dev.typedcodec.internal.bind.Engine;
import dev.typedcodec.internal.model.Annotations;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.TypeUse;
import dev.typedcodec.problem.DefinitionException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedMethod;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/** What one method asks of its arguments. */
record ArgumentRules(Engine engine, List<String> names, List<Slot> slots) {

    private static final String SETTER = "set";

    static ArgumentRules of(Method method, Class<?> type, Engine engine) {
        List<String> names = new ArrayList<>();
        List<Slot> slots = new ArrayList<>();
        List<String> mistakes = new ArrayList<>();
        TypeUse owner = TypeUse.of(type);
        // These parameters have the annotations of the methods that this one overrides, too.
        for (MethodParameter parameter : new AnnotatedMethod(method).getMethodParameters()) {
            String name = parameter.getParameter().getName();
            TypeUse use = TypeUse.of(parameter.getParameter(), owner)
                    .declaredWith(Annotations.of(parameter.getParameterAnnotations()));
            try {
                slots.add(engine.argument(withRulesOfField(use, method, owner)));
                names.add(name);
            } catch (DefinitionException e) {
                String place = type.getSimpleName() + "." + method.getName() + "(" + name + "): ";
                e.mistakes().forEach(mistake -> mistakes.add(place + mistake));
            }
        }
        if (!mistakes.isEmpty()) {
            throw new DefinitionException(mistakes);
        }
        return new ArgumentRules(engine, names, slots);
    }

    void check(@Nullable Object[] arguments) {
        ArgumentChecker.check(
                engine,
                IntStream.range(0, slots.size())
                        .mapToObj(i -> new ArgumentChecker.Argument(names.get(i), slots.get(i), arguments[i]))
                        .toList());
    }

    /** The rules of a property are mostly written on its field, and a generated setter has none of its own. */
    private static TypeUse withRulesOfField(TypeUse argument, Method method, TypeUse owner) {
        if (method.getParameterCount() != 1 || !method.getName().startsWith(SETTER)) {
            return argument;
        }
        String name = StringUtils.uncapitalize(method.getName().substring(SETTER.length()));
        Field field = ReflectionUtils.findField(method.getDeclaringClass(), name, method.getParameterTypes()[0]);
        if (field == null || !field.getGenericType().equals(method.getGenericParameterTypes()[0])) {
            return argument;
        }
        TypeUse held =
                TypeUse.of(field.getAnnotatedType(), field, owner).declaredWith(Annotations.of(field.getAnnotations()));
        return argument.and(held);
    }
}
