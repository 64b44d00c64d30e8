package dev.typedcodec.spring.config;

import java.io.IOException;
import java.io.Reader;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.origin.TextResourceOrigin.Location;
import org.springframework.core.io.Resource;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.UnicodeReader;

/** What Boot's loader drops of a YAML file: how its scalars and keys were typed, and which of them an alias repeats. */
final class YamlFile {

    static final YamlFile NONE = new YamlFile();

    private final Map<Location, String> texts = new HashMap<>();
    private final Map<Use, String> typedNames = new HashMap<>();
    private final Map<Location, String> firstNames = new HashMap<>();
    private final Set<Use> aliased = new HashSet<>();

    /** The nodes above the one at hand, since an alias may lead back to one of them. */
    private final Set<Node> open = Collections.newSetFromMap(new IdentityHashMap<>());

    /** A value under the name that Boot gives it. By way of aliases, one value has several. */
    private record Use(@Nullable Location at, String name) {}

    private YamlFile() {}

    /** One that is gone or no longer YAML is {@link #NONE}. */
    static YamlFile of(Resource file) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
        try (Reader reader = new UnicodeReader(file.getInputStream())) {
            YamlFile read = new YamlFile();
            new Yaml(options).composeAll(reader).forEach(document -> read.visit(document, "", ""));
            return read;
        } catch (IOException | YAMLException | IllegalStateException unreadable) {
            return NONE;
        }
    }

    /** What Boot makes of a scalar without quotes. */
    static @Nullable Object parse(String text) {
        try {
            return new Yaml(new SafeConstructor(new LoaderOptions())).load(text);
        } catch (YAMLException noScalar) {
            return null;
        }
    }

    @Nullable
    String textAt(@Nullable Location at) {
        return texts.get(at);
    }

    /** A property's name with keys such as {@code NO} as they were typed, where Boot has {@code [false]}. */
    String typedName(@Nullable Location at, String name) {
        return typedNames.getOrDefault(new Use(at, name), name);
    }

    /** Whether a property lies under an anchor that an alias refers to. */
    boolean isAliased(@Nullable Location at, String name) {
        return aliased.contains(new Use(at, name));
    }

    private void visit(Node node, String name, String typed) {
        if (!open.add(node)) {
            return;
        }
        if (node instanceof SequenceNode list && !list.getValue().isEmpty()) {
            for (int i = 0; i < list.getValue().size(); i++) {
                visit(list.getValue().get(i), name + "[" + i + "]", typed + "[" + i + "]");
            }
        } else if (node instanceof MappingNode map && !map.getValue().isEmpty()) {
            map.getValue().forEach(entry -> visitEntry(entry.getKeyNode(), entry.getValueNode(), name, typed));
        } else {
            addValue(node, name, typed);
        }
        open.remove(node);
    }

    private void visitEntry(Node key, Node value, String name, String typed) {
        if (key.getTag().equals(Tag.MERGE)) {
            List<Node> merged = value instanceof SequenceNode list ? list.getValue() : List.of(value);
            merged.forEach(map -> visit(map, name, typed));
        } else if (key instanceof ScalarNode scalar) {
            String text = scalar.getValue();
            if (List.of(Tag.BOOL, Tag.INT, Tag.FLOAT).contains(key.getTag())) {
                visit(value, name + "[" + parse(text) + "]", typed + "[" + text + "]");
            } else {
                String step = name.isEmpty() || text.startsWith("[") ? text : "." + text;
                visit(value, name + step, typed + step);
            }
        }
    }

    private void addValue(Node node, String name, String typed) {
        Location at =
                new Location(node.getStartMark().getLine(), node.getStartMark().getColumn());
        if (node instanceof ScalarNode scalar) {
            texts.put(at, scalar.getValue());
        }
        if (!typed.equals(name)) {
            typedNames.put(new Use(at, name), typed);
        }
        String first = firstNames.putIfAbsent(at, name);
        if (first != null) {
            aliased.add(new Use(at, first));
        }
    }
}
