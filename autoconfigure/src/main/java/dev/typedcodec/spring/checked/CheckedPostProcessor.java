package dev.typedcodec.spring.checked;

import dev.typedcodec.problem.DefinitionException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.framework.autoproxy.AbstractBeanFactoryAwareAdvisingPostProcessor;
import org.springframework.aop.support.AopUtils;
import org.springframework.aop.support.DefaultPointcutAdvisor;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.util.ClassUtils;

/** Proxies the beans that have checked methods, and finds the mistakes in all of those at start-up. */
@SuppressWarnings("serial") // Serializable only by inheritance.
final class CheckedPostProcessor extends AbstractBeanFactoryAwareAdvisingPostProcessor
        implements SmartInitializingSingleton {

    private final CheckedMethods methods = new CheckedMethods();
    private final ArgumentInterceptor interceptor;
    private @Nullable ListableBeanFactory beans;

    CheckedPostProcessor(ArgumentInterceptor interceptor) {
        this.interceptor = interceptor;
        this.advisor = new DefaultPointcutAdvisor(methods, interceptor);
    }

    @Override
    public void setBeanFactory(BeanFactory beanFactory) {
        super.setBeanFactory(beanFactory);
        beans = (ListableBeanFactory) beanFactory;
    }

    /** In a repository or an HTTP client, an interceptor answers the call, so one that is added after it never runs. */
    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        Class<?> type = bean.getClass();
        if (!Proxy.isProxyClass(type)
                || !isImplementedBySpring(bean)
                || methods.in(type).isEmpty()) {
            return super.postProcessAfterInitialization(bean, name);
        }
        ProxyFactory outer = new ProxyFactory(bean);
        outer.addAdvisor(new DefaultPointcutAdvisor(methods, interceptor));
        return outer.getProxy(type.getClassLoader());
    }

    private static boolean isImplementedBySpring(Object proxy) {
        Class<?> target = AopUtils.getTargetClass(proxy);
        return Proxy.isProxyClass(target) || !CheckedMethods.mayHaveAny(target);
    }

    /** Goes by the beans' types, so that lazy ones are covered too. */
    @Override
    public void afterSingletonsInstantiated() {
        ListableBeanFactory factory = Objects.requireNonNull(beans);
        List<String> mistakes = new ArrayList<>();
        for (String name : factory.getBeanNamesForType(Object.class, true, false)) {
            Class<?> type = factory.getType(name, false);
            if (type != null) {
                Class<?> declared = ClassUtils.getUserClass(type);
                methods.in(declared).forEach(method -> mistakes.addAll(mistakesOf(method, declared)));
            }
        }
        if (!mistakes.isEmpty()) {
            throw new DefinitionException(mistakes.stream().distinct().toList());
        }
    }

    private List<String> mistakesOf(Method method, Class<?> type) {
        if (!CheckedMethods.isCalledFromOutside(method)
                || (isProxyTargetClass() && Modifier.isFinal(method.getModifiers()))) {
            return List.of(type.getSimpleName() + "." + method.getName()
                    + ": a proxy cannot check a method that is private, static or final");
        }
        try {
            interceptor.rulesOf(method, type);
            return List.of();
        } catch (DefinitionException e) {
            return e.mistakes();
        }
    }
}
