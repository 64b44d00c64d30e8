package dev.typedcodec.spring.config;

import dev.typedcodec.Codecs;
import dev.typedcodec.internal.access.Internals;
import dev.typedcodec.internal.bind.Engine;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.Scope;
import dev.typedcodec.internal.model.Settings;
import dev.typedcodec.internal.overlay.Overlay;
import dev.typedcodec.option.Limits;
import dev.typedcodec.option.Nullness;
import dev.typedcodec.spi.Dialect;
import dev.typedcodec.spring.CodecsCustomizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.BeanCurrentlyInCreationException;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.bind.Name;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;
import org.springframework.util.function.SingletonSupplier;

/**
 * The engine that reads configuration. It takes the application's conversions and subtypes, and none of the options that
 * are about its clients: no mapper, no naming, no limits.
 */
final class ConfigurationCodecs {

    private static final Log LOG = LogFactory.getLog(ConfigurationCodecs.class);
    private static final Limits LIMITS = Limits.standard().withMaxProblems(1000);

    private final ConfigurableApplicationContext context;
    private volatile @Nullable SettingViews complete;

    ConfigurationCodecs(ConfigurableApplicationContext context) {
        this.context = context;
    }

    /** The engine with its conversions. It is kept once every customizer has had its say. */
    SettingViews get() {
        SettingViews known = complete;
        if (known != null) {
            return known;
        }
        ConfigurableListableBeanFactory beans = context.getBeanFactory();
        String[] names =
                BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beans, CodecsCustomizer.class, true, false);
        List<CodecsCustomizer> customizers = new ArrayList<>();
        for (String name : names) {
            addUnlessWaiting(name, customizers);
        }
        boolean all = customizers.size() == names.length;
        if (all) {
            // Only the factory knows the order that a bean's method gives it.
            customizers = beans.getBeanProvider(CodecsCustomizer.class, false)
                    .orderedStream()
                    .toList();
        } else {
            AnnotationAwareOrderComparator.sort(customizers);
        }
        SettingViews made = create(customizers);
        if (all) {
            complete = made;
        }
        return made;
    }

    /** A member's default as configuration reads it. */
    @Nullable
    Object defaultOf(Member member) {
        Engine engine = get().engine();
        Node text = Objects.requireNonNull(engine.defaultNodeOf(member));
        return new Overlay(engine, engine.bind(member.slot().type()).slot(), Dialect.SPARSE).read(text);
    }

    /** A customizer may itself need the record that is being bound, and then cannot take part in binding it. */
    private void addUnlessWaiting(String name, List<CodecsCustomizer> customizers) {
        try {
            if (!context.getBeanFactory().isCurrentlyInCreation(name)) {
                customizers.add(context.getBean(name, CodecsCustomizer.class));
            }
        } catch (BeanCreationException e) {
            if (!e.contains(BeanCurrentlyInCreationException.class)) {
                throw e;
            }
            LOG.debug("The customizer '" + name + "' needs a bean that waits for configuration, and is left out of it");
        }
    }

    private SettingViews create(List<CodecsCustomizer> customizers) {
        Binder properties = Binder.get(context.getEnvironment());
        Codecs.Builder builder = Codecs.builder();
        properties.bind("typed-codec.nullness", Nullness.class).ifBound(builder::nullness);
        customizers.forEach(customizer -> customizer.customize(builder));

        Settings settings = Internals.settings(builder);
        settings.scope =
                Scope.STANDARD.withNullness(settings.scope.nullness()).withNaming(DataObjectPropertyName::toDashedForm);
        settings.limits = LIMITS;
        settings.host = null;
        settings.spareDefaults = null;
        settings.dateSpellings.clear();
        settings.readsHiddenMembers = true;
        settings.foreignKey = annotations -> {
            Name name = annotations.find(Name.class);
            return name == null ? null : DataObjectPropertyName.toDashedForm(name.value());
        };

        BootConversions conversions = new BootConversions(context.getBeanFactory());
        Set<Class<?>> converted = settings.conversions.stream()
                .filter(conversion -> conversion.decode() != null)
                .map(conversion -> conversion.type().raw())
                .collect(Collectors.toSet());
        Supplier<Engine> engine = SingletonSupplier.of(() -> Internals.engine(builder.build()));
        settings.lastResort = request -> new BootBound(conversions, request);
        builder.factory(request -> request.rawType() == Properties.class ? new BootBound(conversions, request) : null);
        builder.factory(new BootSpellings(conversions, converted, engine));
        return new SettingViews(engine.get(), conversions);
    }
}
