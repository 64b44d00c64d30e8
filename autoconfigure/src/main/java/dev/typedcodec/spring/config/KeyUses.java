package dev.typedcodec.spring.config;

import dev.typedcodec.internal.format.flat.Segment;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.ClassReader;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.ClassUtils;
import org.springframework.util.PatternMatchUtils;

/**
 * The keys that the application uses in other ways than through one record. Finding them means reading its classes, so
 * that is done only once a key has turned up that the record does not know, and only as far as needed.
 */
final class KeyUses {

    private static final Log LOG = LogFactory.getLog(KeyUses.class);
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^${}:]++)");

    private static final Pattern NESTED = Pattern.compile("\\$\\{((?:[^${}:]++|\\$\\{[^{}]*+})++)");

    /** The part of a key that is known only at run time. */
    private static final Pattern GAP = Pattern.compile("%[sd]|\\$\\{[^{}]*+}");

    /** A key in quotes, as an expression or Logback's {@code springProperty} has it. */
    private static final Pattern QUOTED = Pattern.compile("['\"]([\\w-]++(?:\\.[\\w-]++)++)['\"]");

    /** Files that may hold placeholders, also for profiles that are not active. */
    private static final List<String> FILES = List.of(
            "classpath*:*.xml",
            "classpath*:application*.*",
            "classpath*:config/application*.*",
            "file:./application*.*",
            "file:./config/application*.*",
            "classpath*:banner.txt",
            "classpath*:templates/**/*.html");

    private final ConfigurableApplicationContext context;
    private final Sources sources;
    private final Set<List<Segment>> keys = new HashSet<>();
    private final Set<String> templates = new HashSet<>();
    private final Set<PropertiesType> inactive = new HashSet<>();
    private @Nullable List<PropertiesType> registered;
    private boolean readValues;
    private boolean readCode;

    KeyUses(ConfigurableApplicationContext context, Sources sources) {
        this.context = context;
        this.sources = sources;
    }

    /**
     * Whether anything but this record uses a key.
     *
     * @param hasPlace whether the record has such a key in some variant
     */
    synchronized boolean include(List<Segment> key, PropertiesType asking, boolean hasPlace) {
        int depth = asking.steps().size();
        for (PropertiesType other : registered()) {
            boolean inside = other.steps().size() > depth && PropertyNames.below(other.steps(), key, false) != null;
            if (!other.equals(asking) && (inside || other.takes(key))) {
                return true;
            }
        }
        if (!readValues) {
            readValues = true;
            sources.lowestFirst().forEach(this::readValues);
        }
        if (!readCode && !isNamed(key, depth)) {
            readCode = true;
            readCode(asking.type());
        }
        return isNamed(key, depth)
                || (!hasPlace
                        && inactive.stream().anyMatch(other -> other.type() != asking.type() && other.takes(key)));
    }

    /** Notes a key, and all below it. */
    void addKey(String key) {
        if (GAP.matcher(key).find()) {
            templates.add(
                    Stream.of(GAP.split(key.strip(), -1)).map(KeyUses::relaxed).collect(Collectors.joining("*")));
        } else {
            keys.add(PropertyNames.ofKey(key.strip()));
        }
    }

    /** Notes the keys that a text refers to. */
    void addText(String text) {
        Stream.of(PLACEHOLDER, NESTED)
                .flatMap(pattern -> pattern.matcher(text).results())
                .forEach(found -> addKey(found.group(1)));
    }

    void addMarkup(String text) {
        addText(text);
        QUOTED.matcher(text).results().forEach(found -> addKey(found.group(1)));
    }

    /** Notes a properties class, which a profile, a condition or a test slice may have left out. */
    void addProperties(String className, String prefix) {
        try {
            inactive.add(new PropertiesType(ClassUtils.forName(className, context.getClassLoader()), prefix));
        } catch (ClassNotFoundException | LinkageError unloadable) {
            addKey(prefix);
        }
    }

    private boolean isNamed(List<Segment> key, int depth) {
        String whole = relaxed(PropertyNames.spell(key));
        // A template that could mean any record's keys says nothing about this one's.
        String prefix = relaxed(PropertyNames.spell(key.subList(0, Math.max(1, depth)))) + ".";
        return keys.stream().anyMatch(used -> used.size() > depth && PropertyNames.below(used, key, false) != null)
                || templates.stream()
                        .anyMatch(used -> used.startsWith(prefix)
                                && PatternMatchUtils.simpleMatch(new String[] {used, used + ".*"}, whole));
    }

    private static String relaxed(String key) {
        return key.replace('[', '.').replaceAll("[-_*\\]]", "").toLowerCase(Locale.ROOT);
    }

    private List<PropertiesType> registered() {
        if (registered == null) {
            registered = PropertiesType.allIn(context.getBeanFactory());
        }
        return registered;
    }

    private void readValues(PropertySource<?> source) {
        if (source instanceof MapPropertySource map) {
            // Straight from the map, so that no value is computed or decrypted for this.
            new ArrayList<>(map.getSource().values()).forEach(value -> addText(String.valueOf(value)));
        } else if (source instanceof EnumerablePropertySource<?> named
                && SourceKind.of(source).refusesUnknownKeys()) {
            for (String name : named.getPropertyNames()) {
                addText(named.getProperty(name) instanceof String text ? text : "");
            }
        }
    }

    private void readCode(Class<?> record) {
        PathMatchingResourcePatternResolver resolver =
                new PathMatchingResourcePatternResolver(context.getClassLoader());
        Set<String> patterns = new LinkedHashSet<>(FILES);
        patterns.addAll(ApplicationClasses.locations(context.getBeanFactory(), record));
        for (PropertySource<?> source : sources.lowestFirst()) {
            // The whole file, with its documents for other profiles.
            if (source instanceof OriginTrackedMapPropertySource loaded
                    && !loaded.getSource().isEmpty()
                    && loaded.getOrigin(loaded.getPropertyNames()[0]) instanceof TextResourceOrigin place
                    && place.getResource() != null) {
                read(place.getResource());
            }
        }
        for (String pattern : patterns) {
            try {
                Stream.of(resolver.getResources(pattern)).forEach(this::read);
            } catch (IOException e) {
                LOG.debug("Cannot search " + pattern + " for the keys in use", e);
            }
        }
    }

    private void read(Resource resource) {
        String name = Objects.requireNonNullElse(resource.getFilename(), "");
        try {
            if (!resource.isReadable()) {
                return;
            }
            if (name.endsWith(".class")) {
                new ClassReader(resource.getContentAsByteArray())
                        .accept(new KeyUsesInClass(this), ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
            } else if (name.endsWith(".xml") || name.endsWith(".html")) {
                addMarkup(resource.getContentAsString(StandardCharsets.UTF_8));
            } else if (name.matches(".*\\.(ya?ml|properties|txt)")) {
                addText(resource.getContentAsString(StandardCharsets.UTF_8));
            }
        } catch (IOException | IllegalArgumentException e) {
            LOG.debug("Cannot search " + resource + " for the keys in use", e);
        }
    }
}
