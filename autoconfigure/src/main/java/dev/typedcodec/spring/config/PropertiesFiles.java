package dev.typedcodec.spring.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.typedcodec.internal.format.Encodings;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.boot.env.PropertiesPropertySourceLoader;
import org.springframework.boot.origin.OriginLookup;
import org.springframework.boot.origin.OriginTrackedValue;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.env.CompositePropertySource;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.UrlResource;
import org.springframework.core.io.support.EncodedResource;
import org.springframework.core.io.support.ResourcePropertySource;

/**
 * Spring reads a properties file as Latin-1, whatever it was saved as. This reads it again where its bytes say otherwise,
 * and leaves the environment as it is. Text in Latin-1 is all but never valid UTF-8, which is how the JDK tells too.
 */
final class PropertiesFiles {

    private static final Pattern DESCRIPTION = Pattern.compile("(class path resource|file|URL) \\[(.*)]");

    private final Map<PropertySource<?>, String> faults = new IdentityHashMap<>();

    /** The source as its file was saved, which is the source itself unless Spring has misread that. */
    synchronized PropertySource<?> asSaved(PropertySource<?> source) {
        if (source instanceof CompositePropertySource composite) {
            CompositePropertySource copy = new CompositePropertySource(source.getName());
            boolean same = true;
            for (PropertySource<?> part : composite.getPropertySources()) {
                PropertySource<?> saved = asSaved(part);
                copy.addPropertySource(saved);
                same &= saved == part;
            }
            return same ? source : copy;
        }
        try {
            Resource file = fileOf(source);
            return file == null ? source : read((MapPropertySource) source, file);
        } catch (IOException | IllegalArgumentException | IllegalStateException goneOrChanged) {
            return source;
        }
    }

    /** Why the keys of a source that {@link #asSaved} gave cannot be used, if they cannot. */
    synchronized @Nullable String faultOf(PropertySource<?> source) {
        return faults.get(source);
    }

    private PropertySource<?> read(MapPropertySource source, Resource file) throws IOException {
        byte[] bytes = file.getContentAsByteArray();
        String latin = new String(bytes, ISO_8859_1);
        boolean marked = latin.startsWith(PropertyNames.MISREAD_MARK);
        Charset wide = wideCharsetOf(latin);
        boolean utf8 = wide == null && isUtf8(bytes);
        if (wide == null && !marked && !utf8) {
            return source;
        }
        String text = new String(bytes, wide != null ? wide : UTF_8).substring(marked ? 1 : 0);
        // What does not load as the source holds it was read in a declared encoding, or has been changed since.
        if (load(source, file, latin).stream()
                .noneMatch(document -> document.getSource().equals(source.getSource()))) {
            return source;
        }
        List<MapPropertySource> documents = load(source, file, text);
        PropertySource<?> result =
                source instanceof ResourcePropertySource ? documents.get(0) : join(source, documents, wide != null);
        if (!utf8) {
            faults.put(
                    result,
                    file.getFilename()
                            + (wide != null
                                    ? " is saved as UTF-16, which Spring cannot read"
                                    : " starts with the mark of UTF-8, but has bytes that are not UTF-8")
                            + "; save it as UTF-8");
        }
        return result;
    }

    /** The documents on the lines of this source. Spring sees no borders between those of a wide encoding. */
    private static PropertySource<?> join(MapPropertySource source, List<MapPropertySource> documents, boolean all) {
        Set<Integer> lines = linesOf(source);
        Map<String, Object> values = new LinkedHashMap<>();
        documents.stream()
                .filter(document -> all || !Collections.disjoint(lines, linesOf(document)))
                .forEach(document -> values.putAll(document.getSource()));
        return new OriginTrackedMapPropertySource(source.getName(), values, true);
    }

    private static Set<Integer> linesOf(MapPropertySource source) {
        return Stream.of(source.getPropertyNames())
                .map(name -> OriginLookup.getOrigin(source, name) instanceof TextResourceOrigin place
                        ? place.getLocation()
                        : null)
                .filter(Objects::nonNull)
                .map(TextResourceOrigin.Location::getLine)
                .collect(Collectors.toSet());
    }

    /** A text as the loader of this source would read it, with origins in the file. */
    private static List<MapPropertySource> load(PropertySource<?> source, Resource file, String text)
            throws IOException {
        Resource content = new ByteArrayResource(text.getBytes(UTF_8));
        if (source instanceof ResourcePropertySource) {
            return List.of(new ResourcePropertySource(source.getName(), new EncodedResource(content, UTF_8)));
        }
        List<MapPropertySource> documents = new ArrayList<>();
        for (PropertySource<?> document : new PropertiesPropertySourceLoader().load(source.getName(), content, UTF_8)) {
            Map<String, Object> values = new LinkedHashMap<>();
            for (String name : ((MapPropertySource) document).getPropertyNames()) {
                TextResourceOrigin.Location at =
                        OriginLookup.getOrigin(document, name) instanceof TextResourceOrigin place
                                ? place.getLocation()
                                : null;
                values.put(name, OriginTrackedValue.of(document.getProperty(name), new TextResourceOrigin(file, at)));
            }
            documents.add(new OriginTrackedMapPropertySource(source.getName(), values, true));
        }
        return documents;
    }

    /** The properties file behind a source, if it holds more than ASCII and nobody has named its encoding. */
    private static @Nullable Resource fileOf(PropertySource<?> source) throws IOException {
        if (source instanceof ResourcePropertySource loaded && !isPlain(loaded)) {
            // All that @PropertySource keeps of its file is the description.
            Matcher description = DESCRIPTION.matcher(loaded.withResourceName().getName());
            return !description.matches()
                    ? null
                    : switch (description.group(1)) {
                        case "file" -> new FileSystemResource(description.group(2));
                        case "URL" ->
                            description.group(2).matches("(file|jar):.*")
                                    ? new UrlResource(description.group(2))
                                    : null;
                        default -> new ClassPathResource(description.group(2));
                    };
        }
        Resource file = source instanceof OriginTrackedMapPropertySource loaded
                        && !isPlain(loaded)
                        && loaded.getOrigin(loaded.getPropertyNames()[0]) instanceof TextResourceOrigin place
                ? place.getResource()
                : null;
        boolean declared = source.getName().toLowerCase(Locale.ROOT).contains("[encoding=");
        return file == null || declared || String.valueOf(file.getFilename()).matches(".*\\.ya?ml") ? null : file;
    }

    private static boolean isPlain(MapPropertySource source) {
        return source.getSource().entrySet().stream()
                .allMatch(entry ->
                        (entry.getKey() + entry.getValue()).chars().allMatch(c -> c > 0 && c <= Byte.MAX_VALUE));
    }

    private static @Nullable Charset wideCharsetOf(String latin) {
        if (latin.startsWith("\u00FE\u00FF") || latin.startsWith("\u00FF\u00FE")) {
            return UTF_16;
        }
        return latin.startsWith("\0") ? UTF_16BE : latin.startsWith("\0", 1) ? UTF_16LE : null;
    }

    private static boolean isUtf8(byte[] bytes) {
        try {
            Encodings.characters(ByteBuffer.wrap(bytes), UTF_8);
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
