package dev.typedcodec.spring.config;

import java.io.Serial;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.AbstractBindHandler;
import org.springframework.boot.context.properties.bind.BindConstructorProvider;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.util.ClassUtils;

/** Boot's binder takes a finished value from a handler only in place of a failure, so that is how ours is handed in. */
final class TakeOver extends AbstractBindHandler {

    private static final boolean ACTUATOR = ClassUtils.isPresent(
            "org.springframework.boot.actuate.endpoint.Sanitizer", TakeOver.class.getClassLoader());

    private final TypedPropertiesBinder binder;

    TakeOver(BindHandler parent, TypedPropertiesBinder binder) {
        super(parent);
        this.binder = binder;
    }

    @Override
    public <T> @Nullable Bindable<T> onStart(ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
        Bindable<T> started = super.onStart(name, target, context);
        ConfigurationProperties annotation =
                context.getDepth() == 0 ? target.getAnnotation(ConfigurationProperties.class) : null;
        PropertiesType type =
                annotation == null ? null : new PropertiesType(target.getType().toClass(), annotation.prefix());
        if (type == null || type.typed() == null) {
            return started;
        }
        if (target.getValue() == null) {
            throw new Bound(binder.bind(type, context.getSources()));
        }
        if (type.type().isRecord() || BindConstructorProvider.DEFAULT.getBindConstructor(type.type(), false) != null) {
            // One that was built in code, such as a test's, stays as it is.
            return null;
        }
        throw new InvalidConfigurationException(List.of(type.type().getSimpleName()
                + ": @TypedProperties needs a record; a class with setters takes @ConfigurationProperties"));
    }

    @Override
    public @Nullable Object onFailure(
            ConfigurationPropertyName name, Bindable<?> target, BindContext context, Exception error) throws Exception {
        if (!(error instanceof Bound bound)) {
            return super.onFailure(name, target, context, error);
        }
        Object value = super.onSuccess(name, target, context, Objects.requireNonNull(bound.record.value()));
        super.onFinish(name, target, context, value);
        if (ACTUATOR) {
            noteInputs(bound.record, context);
        }
        return value;
    }

    /** Tells Boot which property gave each value, for the inputs of {@code /actuator/configprops}. */
    private void noteInputs(BoundRecord record, BindContext context) {
        Map<SourceLayers, ConfigurationPropertySource> adapted = new HashMap<>();
        for (Map.Entry<String, Setting> input : SettingKeys.of(record).entrySet()) {
            Setting setting = input.getValue();
            ConfigurationPropertySource source = adapted.computeIfAbsent(
                    setting.source(), from -> ConfigurationPropertySource.from(from.propertySource()));
            ConfigurationPropertyName name = ConfigurationPropertyName.adapt(input.getKey(), '.');
            ConfigurationProperty property = source == null ? null : source.getConfigurationProperty(name);
            if (property != null) {
                super.onSuccess(name, Bindable.of(Object.class), new At(context, property), property.getValue());
            }
        }
    }

    private static final class Bound extends RuntimeException {

        @Serial
        private static final long serialVersionUID = 1L;

        private final transient BoundRecord record;

        Bound(BoundRecord record) {
            super(null, null, false, false);
            this.record = record;
        }
    }

    private record At(BindContext outer, ConfigurationProperty property) implements BindContext {
        @Override
        public Binder getBinder() {
            return outer.getBinder();
        }

        @Override
        public int getDepth() {
            return 1;
        }

        @Override
        public Iterable<ConfigurationPropertySource> getSources() {
            return outer.getSources();
        }

        @Override
        public ConfigurationProperty getConfigurationProperty() {
            return property;
        }
    }
}
