package dev.typedcodec.spring.config;

import dev.typedcodec.internal.text.Printable;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Rejection;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.time.Duration;
import java.time.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.properties.ConfigurationPropertiesBinding;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.boot.convert.DataSizeUnit;
import org.springframework.boot.convert.Delimiter;
import org.springframework.boot.convert.DurationFormat;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.boot.convert.PeriodFormat;
import org.springframework.boot.convert.PeriodUnit;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.Resource;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.format.support.FormattingConversionService;
import org.springframework.util.unit.DataSize;

/** Converts and binds as Boot's own binder would, with the application's converters. */
final class BootConversions {

    /** The name under which a value, or the keys of a bean, are offered to the binder. */
    static final String NAME = "value";

    private static final List<Class<? extends Annotation>> SPELLINGS = List.of(
            DurationUnit.class,
            DurationFormat.class,
            PeriodUnit.class,
            PeriodFormat.class,
            DataSizeUnit.class,
            Delimiter.class,
            DateTimeFormat.class,
            NumberFormat.class,
            org.springframework.format.annotation.DurationFormat.class);

    private static final TypeDescriptor TEXT = TypeDescriptor.valueOf(String.class);

    private final ConfigurableListableBeanFactory beans;
    private final FormattingConversionService own = new FormattingConversionService();
    private final boolean hasOwn;
    private final List<ConversionService> services = new ArrayList<>();

    /** A binder is costly to make, so one serves all values, through sources that are exchanged. */
    private final List<ConfigurationPropertySource> sources = new ArrayList<>();

    private @Nullable Binder binder;

    /** Finds an annotation of one use of a type. */
    interface Annotated {
        <A extends Annotation> @Nullable A find(Class<A> kind);
    }

    BootConversions(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
        String name = ConfigurableApplicationContext.CONVERSION_SERVICE_BEAN_NAME;
        boolean replaced = beans.containsBean(name) && beans.isTypeMatch(name, ConversionService.class);
        hasOwn = !replaced
                && !ApplicationConversionService.addBeans(own, beans, ConfigurationPropertiesBinding.VALUE)
                        .isEmpty();
        if (hasOwn) {
            FormattingConversionService withCollections = new FormattingConversionService();
            DefaultConversionService.addCollectionConverters(withCollections);
            ApplicationConversionService.addBeans(withCollections, beans, ConfigurationPropertiesBinding.VALUE);
            services.add(withCollections);
        }
        ConversionService standard =
                replaced ? beans.getBean(name, ConversionService.class) : beans.getConversionService();
        if (standard != null) {
            services.add(standard);
        }
        services.add(ApplicationConversionService.getSharedInstance());
    }

    static boolean isSpelled(Annotated annotations) {
        return annotationsOf(annotations).length > 0;
    }

    /** Whether one of the application's converters may read this type from a text. */
    boolean isOwn(Type type) {
        return hasOwn && type != Object.class && own.canConvert(TEXT, descriptorOf(type));
    }

    boolean canConvert(Type type) {
        return services.stream().anyMatch(service -> service.canConvert(TEXT, descriptorOf(type)));
    }

    /** Whether the text of a collection or a record is no list of its parts, but has a spelling of its own. */
    boolean takesWhole(Type type, Annotated annotations) {
        ResolvableType resolvable = ResolvableType.forType(type);
        ResolvableType element = resolvable.isArray()
                ? resolvable.getComponentType()
                : resolvable.asCollection().getGeneric();
        return isOwn(type)
                || Resource.class.isAssignableFrom(element.toClass())
                || (element != ResolvableType.NONE && annotations.find(Delimiter.class) != null);
    }

    @Nullable
    Object convert(Object value, Type type, Annotated annotations, @Nullable Origin origin) {
        try {
            return bind(
                    List.of(new MapPropertySource(NAME, Map.of(NAME, value))),
                    targetOf(type, annotations),
                    false,
                    BindHandler.DEFAULT);
        } catch (BindException e) {
            throw refusal(e, origin);
        }
    }

    /** Binds what lies under {@link #NAME} in some sources, highest first. Their values may be {@link Setting}s. */
    synchronized @Nullable Object bind(
            List<PropertySource<?>> from, Bindable<Object> target, boolean create, BindHandler handler) {
        if (binder == null) {
            binder = new Binder(
                    sources,
                    value -> value instanceof Setting setting ? setting.value() : value,
                    services,
                    beans::copyRegisteredEditorsTo,
                    null,
                    null);
        }
        ConfigurationPropertySources.from(from).forEach(sources::add);
        try {
            return create
                    ? binder.bindOrCreate(NAME, target, handler)
                    : binder.bind(NAME, target, handler).orElse(null);
        } finally {
            sources.clear();
        }
    }

    static Bindable<Object> targetOf(Type type, Annotated annotations) {
        return Bindable.of(ResolvableType.forType(type)).withAnnotations(annotationsOf(annotations));
    }

    /** Spring's own messages name classes, so only the message of the application's code is passed on. */
    static Rejection refusal(BindException failure, @Nullable Origin origin) {
        Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
        if (cause instanceof Rejection rejection) {
            return rejection;
        }
        Class<?> type = failure.getTarget().getBoxedType().toClass();
        String expected = type == Duration.class
                ? "a duration, such as 10s, 5m or PT1H"
                : type == Period.class
                        ? "a period, such as 3d, 1y6m or P2W"
                        : type == DataSize.class ? "a size, such as 512KB or 5MB" : null;
        if (expected != null) {
            return Rejection.of(Code.FORMAT, "must be " + expected, origin);
        }
        StackTraceElement[] trace = cause.getStackTrace();
        boolean applications = trace.length > 0
                && !trace[0].getClassName().matches("(java|jdk|sun|org\\.springframework)\\.(?!util\\.Assert).*");
        String kind = DataObjectPropertyName.toDashedForm(type.getSimpleName()).replace('-', ' ');
        String standard = type.getClassLoader() == null && !type.isArray() && kind.matches("(\\w\\w+ ?)+")
                ? "is not a valid " + kind
                : "is not valid";
        String message = applications && cause.getMessage() != null
                ? Printable.escape(Printable.clip(cause.getMessage(), 300))
                : standard;
        return Rejection.of(Code.FORMAT, message, origin);
    }

    private static Annotation[] annotationsOf(Annotated annotations) {
        return SPELLINGS.stream()
                .map(annotations::find)
                .filter(Objects::nonNull)
                .toArray(Annotation[]::new);
    }

    private static TypeDescriptor descriptorOf(Type type) {
        return new TypeDescriptor(ResolvableType.forType(type), null, null);
    }
}
