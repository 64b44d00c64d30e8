package dev.typedcodec.spring.config;

import dev.typedcodec.internal.format.flat.Segment;
import dev.typedcodec.internal.text.Spelling;
import dev.typedcodec.spring.TypedProperties;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.Name;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ReflectionUtils;

/** A class that is bound to a prefix, by us or by Boot. */
record PropertiesType(Class<?> type, String prefix) {

    /** The properties beans of a context and of its parents. None is created. */
    static List<PropertiesType> allIn(ConfigurableListableBeanFactory beans) {
        Set<PropertiesType> all = new LinkedHashSet<>();
        for (String name : beans.getBeanDefinitionNames()) {
            Class<?> type = typeOf(name, beans);
            ConfigurationProperties annotation =
                    type == null ? null : beans.findAnnotationOnBean(name, ConfigurationProperties.class, false);
            if (type != null && annotation != null) {
                all.add(new PropertiesType(type, annotation.prefix()));
            }
        }
        if (beans.getParentBeanFactory() instanceof ConfigurableListableBeanFactory parent) {
            all.addAll(allIn(parent));
        }
        return List.copyOf(all);
    }

    /** A bean's class, if that can be told without creating anything. */
    static @Nullable Class<?> typeOf(String bean, ConfigurableListableBeanFactory beans) {
        try {
            return beans.getType(bean, false);
        } catch (BeansException | LinkageError reportedByWhoeverCreatesIt) {
            return null;
        }
    }

    @Nullable
    TypedProperties typed() {
        return AnnotatedElementUtils.findMergedAnnotation(type, TypedProperties.class);
    }

    List<Segment> steps() {
        return PropertyNames.ofKey(prefix);
    }

    /** Whether the class has a place for a whole key, as far as its members tell. */
    boolean takes(List<Segment> key) {
        List<Segment> rest = PropertyNames.below(steps(), key, false);
        return rest != null && takes(ResolvableType.forClass(type), rest);
    }

    private static boolean takes(ResolvableType declared, List<Segment> rest) {
        Class<?> type = declared.toClass();
        if (rest.isEmpty() || type == Object.class) {
            return true;
        }
        List<Segment> below = rest.subList(1, rest.size());
        if (type == Optional.class) {
            return takes(declared.getGeneric(), rest);
        }
        if (type.isArray() || Collection.class.isAssignableFrom(type)) {
            return takes(
                    type.isArray()
                            ? declared.getComponentType()
                            : declared.asCollection().getGeneric(),
                    below);
        }
        if (Map.class.isAssignableFrom(type)) {
            // Only a map of records is sure to have keys without dots.
            ResolvableType value = declared.asMap().getGeneric(1);
            return !value.toClass().isRecord() || takes(value, below);
        }
        if (type.isSealed()) {
            return rest.get(0).key().equals("type")
                    || Stream.of(type.getPermittedSubclasses())
                            .anyMatch(variant -> takes(ResolvableType.forClass(variant), rest));
        }
        return type.getClassLoader() != null
                && membersOf(type, Spelling.relaxed(rest.get(0).key())).stream()
                        .anyMatch(member -> takes(member, below));
    }

    private static List<ResolvableType> membersOf(Class<?> type, String key) {
        List<ResolvableType> members = new ArrayList<>();
        ReflectionUtils.doWithFields(type, field -> {
            Name name = field.getAnnotation(Name.class);
            if (Spelling.relaxed(name != null ? name.value() : field.getName()).equals(key)) {
                members.add(ResolvableType.forField(field, type));
            }
        });
        ReflectionUtils.doWithMethods(type, method -> {
            String name = Spelling.relaxed(method.getName());
            if (method.getParameterCount() == 1 && name.equals("set" + key)) {
                members.add(ResolvableType.forMethodParameter(method, 0, type));
            } else if (method.getParameterCount() == 0 && name.equals("get" + key)) {
                members.add(ResolvableType.forMethodReturnType(method, type));
            }
        });
        return members;
    }
}
