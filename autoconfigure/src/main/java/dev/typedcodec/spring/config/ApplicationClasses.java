package dev.typedcodec.spring.config;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.core.annotation.AnnotatedElementUtils;

/** Finds the classes that may use a key, those that a profile or a condition has switched off included. */
final class ApplicationClasses {

    private ApplicationClasses() {}

    /** Their locations, as resource patterns. */
    static Set<String> locations(ConfigurableListableBeanFactory beans, Class<?> record) {
        Set<String> packages = new LinkedHashSet<>(List.of(record.getPackageName()));
        packages.addAll(AutoConfigurationPackages.has(beans) ? AutoConfigurationPackages.get(beans) : List.of());
        Set<String> classes = new LinkedHashSet<>();
        for (String bean : beans.getBeanDefinitionNames()) {
            Class<?> type = PropertiesType.typeOf(bean, beans);
            for (; type != null && isOwn(type.getName()); type = type.getSuperclass()) {
                classes.add(type.getName());
                for (ComponentScan scan :
                        AnnotatedElementUtils.getMergedRepeatableAnnotations(type, ComponentScan.class)) {
                    packages.addAll(List.of(scan.basePackages()));
                    Stream.of(scan.basePackageClasses()).forEach(marker -> packages.add(marker.getPackageName()));
                }
            }
        }
        ConditionEvaluationReport.get(beans).getConditionAndOutcomesBySource().keySet().stream()
                .map(classOrMethod -> classOrMethod.split("#", 2)[0])
                .filter(ApplicationClasses::isOwn)
                .forEach(classes::add);
        Set<String> locations = new LinkedHashSet<>();
        packages.forEach(name -> locations.add(
                name.isEmpty() ? "classpath*:*.class" : "classpath*:" + name.replace('.', '/') + "/**/*.class"));
        classes.forEach(name -> locations.add("classpath:" + name.replace('.', '/') + ".class"));
        return locations;
    }

    private static boolean isOwn(String className) {
        return !className.startsWith("java.") && !className.startsWith("org.springframework.");
    }
}
