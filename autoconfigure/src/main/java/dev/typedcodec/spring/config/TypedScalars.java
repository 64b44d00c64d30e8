package dev.typedcodec.spring.config;

import dev.typedcodec.internal.format.flat.Segment;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.io.Resource;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.reader.UnicodeReader;

/** Boot has already turned {@code 010} into 8 and {@code NO} into false, so only the file still has what was typed. */
final class TypedScalars {

    private static final Pattern JSON_TOKEN =
            Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|-?\\d++(?:\\.\\d++)?+(?:[eE][+-]?+\\d++)?+");

    private static final Pattern MAY_BE_PARSED = Pattern.compile("(?i)yes|no|on|off|true|false|[-+.\\d].*");

    private final Map<Resource, Map<TextResourceOrigin.Location, Typed>> files = new IdentityHashMap<>();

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
        Typed typed = at(place);
        return typed != null && (typed.text.equals(parsed.toString()) || parsed.equals(parse(typed.text)))
                ? typed.text
                : null;
    }

    /** The steps that lead to a place, with keys such as {@code NO} as they were typed. */
    List<Segment> keysInYaml(TextResourceOrigin place, List<Segment> steps) {
        Typed typed = at(place);
        List<Segment> restored = new ArrayList<>(steps);
        int end = steps.size();
        for (Typed key = typed == null ? null : typed.under; key != null; key = key.under) {
            Object parsed = MAY_BE_PARSED.matcher(key.text).matches() ? parse(key.text) : null;
            int index = parsed instanceof Boolean || parsed instanceof Number ? end - 1 : -1;
            while (index >= 0
                    && (steps.get(index).form() == Segment.Form.NAME
                            || !steps.get(index).key().equals(String.valueOf(parsed)))) {
                index--;
            }
            if (index >= 0 && !steps.get(index).key().equals(key.text)) {
                restored.set(index, new Segment(key.text, Segment.Form.BRACKETED));
            }
            end = index >= 0 ? index : end;
        }
        return restored;
    }

    private @Nullable Typed at(TextResourceOrigin place) {
        Resource file = place.getResource();
        boolean yaml = file != null && !String.valueOf(file.getFilename()).matches(".*\\.(properties|xml)");
        return file == null || !yaml
                ? null
                : files.computeIfAbsent(file, TypedScalars::scalarsOf).get(place.getLocation());
    }

    private static @Nullable Object parse(String text) {
        try {
            return new Yaml(new SafeConstructor(new LoaderOptions())).load(text);
        } catch (YAMLException noScalar) {
            return null;
        }
    }

    private static Map<TextResourceOrigin.Location, Typed> scalarsOf(Resource file) {
        Map<TextResourceOrigin.Location, Typed> scalars = new HashMap<>();
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
        try (Reader reader = new UnicodeReader(file.getInputStream())) {
            Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
            new Yaml(options).composeAll(reader).forEach(document -> collect(document, null, seen, scalars));
            return scalars;
        } catch (IOException | YAMLException | IllegalStateException unreadable) {
            return Map.of();
        }
    }

    private static void collect(
            Node node, @Nullable Typed under, Set<Node> seen, Map<TextResourceOrigin.Location, Typed> scalars) {
        if (!seen.add(node)) {
            return;
        }
        if (node instanceof ScalarNode scalar) {
            Mark start = scalar.getStartMark();
            scalars.put(
                    new TextResourceOrigin.Location(start.getLine(), start.getColumn()),
                    new Typed(scalar.getValue(), under));
        } else if (node instanceof SequenceNode list) {
            list.getValue().forEach(element -> collect(element, under, seen, scalars));
        } else if (node instanceof MappingNode map) {
            for (NodeTuple entry : map.getValue()) {
                Typed key = entry.getKeyNode() instanceof ScalarNode name && name.isPlain()
                        ? new Typed(name.getValue(), under)
                        : under;
                collect(entry.getValueNode(), key, seen, scalars);
            }
        }
    }

    /** A scalar, and the nearest unquoted key above it. */
    private record Typed(String text, @Nullable Typed under) {}
}
