package dev.typedcodec.spring.config;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.io.Resource;

/** Boot has already turned {@code 010} into 8 and {@code NO} into false, so only the file still has what was typed. */
final class TypedScalars {

    private static final Pattern JSON_TOKEN =
            Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|-?\\d++(?:\\.\\d++)?+(?:[eE][+-]?+\\d++)?+");

    private final Map<Resource, YamlFile> files = new IdentityHashMap<>();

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
        String typed = fileAt(place).textAt(place.getLocation());
        return typed != null && (typed.equals(parsed.toString()) || parsed.equals(YamlFile.parse(typed)))
                ? typed
                : null;
    }

    YamlFile fileAt(TextResourceOrigin place) {
        Resource file = place.getResource();
        return file == null || String.valueOf(file.getFilename()).matches(".*\\.(properties|xml)")
                ? YamlFile.NONE
                : files.computeIfAbsent(file, YamlFile::of);
    }
}
