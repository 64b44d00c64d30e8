package dev.typedcodec.spring.checked;

import dev.typedcodec.spring.Checked;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import org.springframework.aop.support.AopUtils;
import org.springframework.aop.support.StaticMethodMatcherPointcut;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ReflectionUtils;

/** Selects the methods whose arguments are checked. */
final class CheckedMethods extends StaticMethodMatcherPointcut {

    CheckedMethods() {
        setClassFilter(CheckedMethods::mayHaveAny);
    }

    /** The methods of a class that ask to be checked, whether or not a proxy can do that. */
    List<Method> in(Class<?> type) {
        if (Proxy.isProxyClass(type)) {
            return Arrays.stream(type.getInterfaces())
                    .flatMap(implemented -> in(implemented).stream())
                    .toList();
        }
        return mayHaveAny(type)
                ? Arrays.stream(ReflectionUtils.getUniqueDeclaredMethods(type, ReflectionUtils.USER_DECLARED_METHODS))
                        .filter(method -> matches(method, type))
                        .toList()
                : List.of();
    }

    @Override
    public boolean matches(Method method, Class<?> type) {
        if (method.getParameterCount() == 0 || ReflectionUtils.isObjectMethod(method)) {
            return false;
        }
        return AnnotatedElementUtils.hasAnnotation(AopUtils.getMostSpecificMethod(method, type), Checked.class)
                || (isCalledFromOutside(method)
                        && mayHaveAny(method.getDeclaringClass())
                        && AnnotatedElementUtils.hasAnnotation(type, Checked.class));
    }

    static boolean isCalledFromOutside(Method method) {
        return !Modifier.isPrivate(method.getModifiers()) && !Modifier.isStatic(method.getModifiers());
    }

    /** Most beans are the framework's, and searching all of their methods would slow the start down. */
    static boolean mayHaveAny(Class<?> type) {
        return !type.getName().startsWith("org.springframework.")
                && !type.getName().startsWith("java.");
    }
}
