package dev.typedcodec.spring.config;

import dev.typedcodec.Codecs;
import dev.typedcodec.internal.access.Internals;
import dev.typedcodec.problem.DefinitionException;
import dev.typedcodec.spring.CodecsCustomizer;
import dev.typedcodec.spring.TypedProperties;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryInitializer;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindHandlerAdvisor;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.PropertySourcesPlaceholderConfigurer;

/** Takes the binding of {@link TypedProperties} records over from Boot, which still registers and creates the beans. */
final class TypedPropertiesBinder
        implements ConfigurationPropertiesBindHandlerAdvisor,
                BeanFactoryInitializer<ListableBeanFactory>,
                CodecsCustomizer {

    /** A child context's binder hides its parent's by having the same name. */
    static final String BEAN_NAME = "typedPropertiesBinder";

    private static final Comparator<BoundRecord> BY_PREFIX =
            Comparator.comparing(record -> record.type().prefix());

    private final ConfigurableApplicationContext context;
    private final ConfigurationCodecs codecs;
    private final Map<PropertiesType, BoundRecord> bound = new ConcurrentHashMap<>();
    private final AtomicBoolean explained = new AtomicBoolean();
    private volatile @Nullable KeyUses uses;

    TypedPropertiesBinder(ConfigurableApplicationContext context) {
        this.context = context;
        this.codecs = new ConfigurationCodecs(context);
    }

    /** A default such as {@code 10s} must hold where a properties record is a body too. */
    @Override
    public void customize(Codecs.Builder builder) {
        Internals.settings(builder).spareDefaults = codecs::defaultOf;
    }

    @Override
    public BindHandler apply(BindHandler parent) {
        return new TakeOver(parent, this);
    }

    /** Runs before the application's beans are created, so that explaining needs none of what they connect to. */
    @Override
    public void initialize(ListableBeanFactory beans) {
        explainIfAsked();
    }

    /** @throws InvalidConfigurationException with the problems of all records, if this one has any */
    BoundRecord bind(PropertiesType type, Iterable<ConfigurationPropertySource> from) {
        explainIfAsked();
        Sources sources = sourcesOf(from);
        List<String> mistakes = new ArrayList<>();
        BoundRecord record = tryToBind(type, sources, mistakes);
        if (record != null && record.problems().isEmpty()) {
            bound.put(type, record);
            return record;
        }
        List<BoundRecord> all = new ArrayList<>(record == null ? List.of() : List.of(record));
        all.addAll(recordsBut(type, sources, mistakes));
        all.sort(BY_PREFIX);
        throw new InvalidConfigurationException(reportOn(all, mistakes));
    }

    /** All records of the application, those that no bean has asked for yet included. */
    List<BoundRecord> records() {
        return recordsBut(null, sourcesOf(ownSources()), new ArrayList<>());
    }

    private void explainIfAsked() {
        String asked = context.getEnvironment().getProperty("typed-codec.explain");
        if (asked == null || !(asked.isEmpty() || Boolean.parseBoolean(asked)) || explained.getAndSet(true)) {
            return;
        }
        List<String> mistakes = new ArrayList<>();
        List<BoundRecord> records = recordsBut(null, sourcesOf(ownSources()), mistakes);
        List<String> failures = reportOn(records, mistakes);
        System.out.println(Explanation.of(records, failures));
        System.out.flush();
        // The shutdown hook would wait for this very refresh to end, so the JVM stops as for spring.context.exit.
        Runtime.getRuntime().halt(failures.isEmpty() ? 0 : 1);
    }

    private List<BoundRecord> recordsBut(@Nullable PropertiesType left, Sources sources, List<String> mistakes) {
        List<BoundRecord> records = new ArrayList<>();
        for (PropertiesType type : PropertiesType.allIn(context.getBeanFactory())) {
            if (type.typed() != null && !type.equals(left)) {
                BoundRecord record = bound.containsKey(type) ? bound.get(type) : tryToBind(type, sources, mistakes);
                if (record != null) {
                    records.add(record);
                }
            }
        }
        records.sort(BY_PREFIX);
        return records;
    }

    private @Nullable BoundRecord tryToBind(PropertiesType type, Sources sources, List<String> mistakes) {
        KeyUses known = uses;
        if (known == null) {
            known = new KeyUses(context, sources);
            uses = known;
        }
        try {
            return new BoundRecord(type, sources, codecs.get(), known);
        } catch (DefinitionException e) {
            mistakes.addAll(e.mistakes());
            return null;
        }
    }

    private static List<String> reportOn(List<BoundRecord> records, List<String> mistakes) {
        List<String> parts = new ArrayList<>(new FailureReport(records).parts());
        if (!mistakes.isEmpty()) {
            parts.add(String.valueOf(
                    new DefinitionException(mistakes.stream().distinct().toList()).getMessage()));
        }
        return parts;
    }

    private Sources sourcesOf(Iterable<ConfigurationPropertySource> sources) {
        Object arguments = context.getBeanFactory().getSingleton("springApplicationArguments");
        return new Sources(sources, arguments instanceof ApplicationArguments given ? given : null);
    }

    /** The sources that Boot's binder is given. */
    private Iterable<ConfigurationPropertySource> ownSources() {
        Collection<PropertySourcesPlaceholderConfigurer> configurers = context.getBeansOfType(
                        PropertySourcesPlaceholderConfigurer.class, false, false)
                .values();
        return ConfigurationPropertySources.from(
                configurers.size() == 1
                        ? configurers.iterator().next().getAppliedPropertySources()
                        : context.getEnvironment().getPropertySources());
    }
}
