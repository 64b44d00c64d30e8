package dev.typedcodec.spring.config;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.env.ConfigTreePropertySource;
import org.springframework.boot.origin.Origin;
import org.springframework.boot.origin.OriginLookup;
import org.springframework.boot.origin.PropertySourceOrigin;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.env.CompositePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.util.PlaceholderResolutionException;
import org.springframework.util.PropertyPlaceholderHelper;

/** The application's property sources, lowest first, and the placeholders that they resolve. */
final class Sources {

    private static final PropertyPlaceholderHelper PLACEHOLDERS =
            new PropertyPlaceholderHelper("${", "}", ":", '\\', false);

    private final Iterable<ConfigurationPropertySource> highestFirst;
    private final @Nullable ApplicationArguments arguments;
    private final TypedScalars scalars = new TypedScalars();
    private final PropertiesFiles files = new PropertiesFiles();
    private final Map<PropertySource<?>, ConfigurationPropertySource> reread = new IdentityHashMap<>();

    Sources(Iterable<ConfigurationPropertySource> highestFirst, @Nullable ApplicationArguments arguments) {
        this.highestFirst = () -> StreamSupport.stream(highestFirst.spliterator(), false)
                .map(this::asSaved)
                .iterator();
        this.arguments = arguments;
    }

    List<PropertySource<?>> lowestFirst() {
        List<PropertySource<?>> sources = new ArrayList<>();
        for (ConfigurationPropertySource source : highestFirst) {
            if (source.getUnderlyingSource() instanceof PropertySource<?> underlying) {
                addParts(underlying, sources);
            }
        }
        Collections.reverse(sources);
        return sources;
    }

    /** Why one of the sources cannot be used, if it cannot. */
    @Nullable
    String faultOf(PropertySource<?> source) {
        return files.faultOf(source);
    }

    /** A value as text. A file of a config tree may start with a byte-order mark, which is no part of that. */
    static String textOf(Object value) {
        String text = value.toString();
        return value instanceof ConfigTreePropertySource.Value && text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Options in the order in which they were typed, which their property source forgets. */
    List<String> inTypedOrder(List<String> options) {
        List<String> typed = Stream.of(arguments == null ? new String[0] : arguments.getSourceArgs())
                .map(argument -> argument.split("=", 2)[0])
                .toList();
        return options.stream()
                .sorted(Comparator.comparingInt(option -> typed.indexOf("--" + option)))
                .toList();
    }

    /** The values of an option, which its property source has joined with commas. */
    List<String> valuesOfOption(String name) {
        List<String> values = arguments == null ? null : arguments.getOptionValues(name);
        return values == null ? List.of() : values;
    }

    /**
     * The text with its placeholders filled in.
     *
     * @throws PlaceholderResolutionException if one has no value
     */
    Filled resolve(String text) {
        if (!text.contains("${")) {
            return new Filled(text, text);
        }
        Map<String, Filled> used = new HashMap<>();
        String filled = PLACEHOLDERS.replacePlaceholders(text, key -> {
            Filled found = find(key);
            if (found != null) {
                used.put(key, found);
            }
            return found == null ? null : found.text();
        });
        if (used.values().stream().allMatch(found -> found.text().equals(found.asTyped()))) {
            return new Filled(filled, filled);
        }
        // What was found once is used again, since it may be random.
        return new Filled(filled, PLACEHOLDERS.replacePlaceholders(text, key -> {
            Filled found = used.containsKey(key) ? used.get(key) : find(key);
            return found == null ? null : found.asTyped();
        }));
    }

    @Nullable
    String valueOf(String key) {
        Filled found = find(key);
        return found == null ? null : found.text();
    }

    /** As in Boot, a placeholder in canonical form finds a key in any spelling. */
    private @Nullable Filled find(String key) {
        ConfigurationPropertyName canonical = ConfigurationPropertyName.ofIfValid(key);
        for (ConfigurationPropertySource source : highestFirst) {
            ConfigurationProperty property = canonical == null ? null : source.getConfigurationProperty(canonical);
            if (property != null) {
                return filled(property.getValue(), property.getOrigin());
            }
        }
        for (ConfigurationPropertySource source : highestFirst) {
            Object value =
                    source.getUnderlyingSource() instanceof PropertySource<?> plain ? plain.getProperty(key) : null;
            if (value != null) {
                return filled(value, OriginLookup.getOrigin(source.getUnderlyingSource(), key));
            }
        }
        return null;
    }

    private synchronized ConfigurationPropertySource asSaved(ConfigurationPropertySource source) {
        if (!(source.getUnderlyingSource() instanceof PropertySource<?> plain)) {
            return source;
        }
        return reread.computeIfAbsent(plain, loaded -> {
            PropertySource<?> saved = files.asSaved(loaded);
            return saved == loaded ? source : Objects.requireNonNull(ConfigurationPropertySource.from(saved));
        });
    }

    private Filled filled(Object value, @Nullable Origin origin) {
        Origin at = origin instanceof PropertySourceOrigin outer ? outer.getOrigin() : origin;
        String typed = (value instanceof Number || value instanceof Boolean) && at instanceof TextResourceOrigin place
                ? scalars.inYaml(place, value)
                : null;
        return new Filled(textOf(value), typed == null ? textOf(value) : typed);
    }

    private static void addParts(PropertySource<?> source, List<PropertySource<?>> sources) {
        if (source instanceof CompositePropertySource composite) {
            composite.getPropertySources().forEach(part -> addParts(part, sources));
        } else {
            sources.add(source);
        }
    }

    /** A text as Boot gives it, and with YAML's scalars as they were typed: {@code 1.10} where Boot has 1.1. */
    record Filled(String text, String asTyped) {}
}
