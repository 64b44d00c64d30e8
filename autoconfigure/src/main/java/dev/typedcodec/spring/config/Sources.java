package dev.typedcodec.spring.config;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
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

    Sources(Iterable<ConfigurationPropertySource> highestFirst, @Nullable ApplicationArguments arguments) {
        this.highestFirst = highestFirst;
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
    String resolve(String text) {
        return text.contains("${") ? PLACEHOLDERS.replacePlaceholders(text, this::valueOf) : text;
    }

    /** As in Boot, a placeholder in canonical form finds a key in any spelling. */
    @Nullable
    String valueOf(String key) {
        ConfigurationPropertyName canonical = ConfigurationPropertyName.ofIfValid(key);
        for (ConfigurationPropertySource source : highestFirst) {
            ConfigurationProperty property = canonical == null ? null : source.getConfigurationProperty(canonical);
            if (property != null) {
                return property.getValue().toString();
            }
        }
        for (ConfigurationPropertySource source : highestFirst) {
            Object value =
                    source.getUnderlyingSource() instanceof PropertySource<?> plain ? plain.getProperty(key) : null;
            if (value != null) {
                return value.toString();
            }
        }
        return null;
    }

    private static void addParts(PropertySource<?> source, List<PropertySource<?>> sources) {
        if (source instanceof CompositePropertySource composite) {
            composite.getPropertySources().forEach(part -> addParts(part, sources));
        } else {
            sources.add(source);
        }
    }
}
