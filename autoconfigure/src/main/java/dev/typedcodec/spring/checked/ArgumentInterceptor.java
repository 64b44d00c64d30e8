package dev.typedcodec.spring.checked;

import dev.typedcodec.internal.bind.Engine;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.core.MethodClassKey;
import org.springframework.util.ClassUtils;

/** Lets a call through only if all of its arguments are valid. */
final class ArgumentInterceptor implements MethodInterceptor {

    private final Supplier<Engine> engine;
    private final Map<MethodClassKey, ArgumentRules> known = new ConcurrentHashMap<>();

    ArgumentInterceptor(Supplier<Engine> engine) {
        this.engine = engine;
    }

    @Override
    public @Nullable Object invoke(MethodInvocation call) throws Throwable {
        Class<?> type = ClassUtils.getUserClass(Objects.requireNonNull(call.getThis()));
        rulesOf(call.getMethod(), type).check(call.getArguments());
        return call.proceed();
    }

    /** Takes no lock, since working a type out runs the application's code. */
    ArgumentRules rulesOf(Method method, Class<?> type) {
        MethodClassKey key = new MethodClassKey(method, type);
        ArgumentRules rules = known.get(key);
        if (rules == null) {
            // The methods of a proxy class have neither annotations nor names for their parameters.
            Method declared = Proxy.isProxyClass(type) ? method : AopUtils.getMostSpecificMethod(method, type);
            rules = ArgumentRules.of(declared, type, engine.get());
            known.put(key, rules);
        }
        return rules;
    }
}
