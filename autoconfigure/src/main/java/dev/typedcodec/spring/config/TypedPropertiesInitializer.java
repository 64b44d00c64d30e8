package dev.typedcodec.spring.config;

import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Adds the binder to every application, since a test slice runs only some auto-configurations, and its records would
 * otherwise be bound by Boot, without their defaults.
 */
final class TypedPropertiesInitializer implements ApplicationContextInitializer<ConfigurableApplicationContext> {

    @Override
    public void initialize(ConfigurableApplicationContext context) {
        context.addBeanFactoryPostProcessor(beans -> {
            boolean enabled = !"false".equalsIgnoreCase(context.getEnvironment().getProperty("typed-codec.enabled"));
            if (enabled && !beans.containsLocalBean(TypedPropertiesBinder.BEAN_NAME)) {
                beans.registerSingleton(TypedPropertiesBinder.BEAN_NAME, new TypedPropertiesBinder(context));
            }
        });
    }
}
