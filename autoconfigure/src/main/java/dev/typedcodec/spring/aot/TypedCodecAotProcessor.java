package dev.typedcodec.spring.aot;

import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.spring.Checked;
import dev.typedcodec.spring.TypedProperties;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.ReflectionHints;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.annotation.MergedAnnotations.SearchStrategy;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Gives hints for the types that controllers, clients, properties records and checked methods reach. */
final class TypedCodecAotProcessor implements BeanFactoryInitializationAotProcessor {

    /** By name, since the application need not have a web stack. */
    private static final Set<String> HANDLERS = Set.of(
            "org.springframework.web.bind.annotation.RequestMapping",
            "org.springframework.web.bind.annotation.ExceptionHandler",
            "org.springframework.web.service.annotation.HttpExchange");

    /** Classes that the core finds by name. */
    private static final List<String> OPTIONAL_CLASSES = List.of(
            "org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator",
            "tools.jackson.dataformat.xml.XmlFactory",
            "tools.jackson.dataformat.cbor.CBORFactory");

    @Override
    public BeanFactoryInitializationAotContribution processAheadOfTime(ConfigurableListableBeanFactory beans) {
        return (context, code) -> register(beans, context.getRuntimeHints().reflection());
    }

    static void register(ConfigurableListableBeanFactory beans, ReflectionHints hints) {
        List.of(Codecs.class, Codecs.Builder.class, Codec.class)
                .forEach(type -> hints.registerType(type, MemberCategory.ACCESS_DECLARED_FIELDS));
        OPTIONAL_CLASSES.forEach(name -> hints.registerTypeIfPresent(
                beans.getBeanClassLoader(), name, MemberCategory.INVOKE_PUBLIC_CONSTRUCTORS));
        ReachableTypes reachable = new ReachableTypes(hints);
        for (String name : beans.getBeanNamesForType(Object.class, true, false)) {
            Class<?> type = beans.getType(name, false);
            if (type != null) {
                addRoots(ClassUtils.getUserClass(type), reachable, hints);
            }
        }
    }

    private static void addRoots(Class<?> bean, ReachableTypes reachable, ReflectionHints hints) {
        MergedAnnotations annotations = MergedAnnotations.from(bean, SearchStrategy.TYPE_HIERARCHY);
        if (annotations.isPresent(TypedProperties.class)) {
            reachable.add(ResolvableType.forClass(bean));
        }
        if (bean.getName().startsWith("org.springframework.")) {
            return;
        }
        for (Method method : ReflectionUtils.getUniqueDeclaredMethods(bean, ReflectionUtils.USER_DECLARED_METHODS)) {
            MergedAnnotations own = MergedAnnotations.from(method, SearchStrategy.TYPE_HIERARCHY);
            boolean checked = annotations.isPresent(Checked.class) || own.isPresent(Checked.class);
            if (checked) {
                // A setter takes the rules of its field.
                hints.registerMethod(method, ExecutableMode.INVOKE)
                        .registerType(method.getDeclaringClass(), MemberCategory.ACCESS_DECLARED_FIELDS);
            }
            if (checked || HANDLERS.stream().anyMatch(own::isPresent)) {
                reachable.addAnnotationsOf(method);
                reachable.add(ResolvableType.forMethodReturnType(method, bean));
                for (int i = 0; i < method.getParameterCount(); i++) {
                    reachable.add(ResolvableType.forMethodParameter(method, i, bean));
                }
            }
        }
    }
}
