package dev.typedcodec.spring.config;

import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.io.Resource;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.reader.UnicodeReader;

/** Boot has already turned {@code 010} into 8 and {@code NO} into false, so only the file still has what was typed. */
final class TypedScalars {

    private static final Pattern JSON_TOKEN =
            Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|-?\\d++(?:\\.\\d++)?+(?:[eE][+-]?+\\d++)?+");

    private final Map<Resource, Map<TextResourceOrigin.Location, String>> files = new IdentityHashMap<>();

    /** The spelling of a number in a document, unless it has several that Boot's parser takes for the same. */
    static @Nullable String inJson(String json, double parsed) {
        List<String> spellings = JSON_TOKEN
                .matcher(json)
                .results()
                .map(MatchResult::group)
                .filter(token -> !token.matches("(?s)\".*|-?\\d+") && Double.parseDouble(token) == parsed)
                .distinct()
                .toList();
        return spellings.size() == 1 ? spellings.get(0) : null;
    }

    /** The scalar at a place, unless the file is gone or has changed since it was loaded. */
    @Nullable
    String inYaml(TextResourceOrigin place, Object parsed) {
        Resource file = place.getResource();
        String text = file == null
                ? null
                : files.computeIfAbsent(file, TypedScalars::scalarsOf).get(place.getLocation());
        if (text == null || text.equals(parsed.toString())) {
            return text;
        }
        try {
            return parsed.equals(new Yaml(new SafeConstructor(new LoaderOptions())).load(text)) ? text : null;
        } catch (YAMLException changed) {
            return null;
        }
    }

    private static Map<TextResourceOrigin.Location, String> scalarsOf(Resource file) {
        Map<TextResourceOrigin.Location, String> scalars = new HashMap<>();
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        try (Reader reader = new UnicodeReader(file.getInputStream())) {
            for (Event event : new Yaml(new SafeConstructor(options)).parse(reader)) {
                if (event instanceof ScalarEvent scalar) {
                    int line = scalar.getStartMark().getLine();
                    scalars.put(
                            new TextResourceOrigin.Location(
                                    line, scalar.getStartMark().getColumn()),
                            scalar.getValue());
                }
            }
            return scalars;
        } catch (IOException | YAMLException | IllegalStateException unreadable) {
            return Map.of();
        }
    }
}
