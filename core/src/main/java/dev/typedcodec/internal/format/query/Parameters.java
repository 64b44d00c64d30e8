package dev.typedcodec.internal.format.query;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.format.flat.KeyPath;
import dev.typedcodec.internal.format.flat.Segment;
import dev.typedcodec.spi.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Flattens a value into decoded parameters. */
final class Parameters {

    private final Map<String, List<String>> byName = new LinkedHashMap<>();
    private final boolean explicit;
    private final boolean escapesCommas;

    private Parameters(boolean explicit, boolean escapesCommas) {
        this.explicit = explicit;
        this.escapesCommas = escapesCommas;
    }

    /**
     * The parameters of an object or a list.
     *
     * @param explicit whether to index every list, bracket every key with a dot, and keep what is empty as a blank
     *     value. That is less usual, but leaves less to the declared type.
     * @param escapesCommas whether commas are sure to be escaped
     */
    static Map<String, List<String>> of(Node root, boolean explicit, boolean escapesCommas) {
        Parameters parameters = new Parameters(explicit, escapesCommas);
        parameters.add("", root, false);
        parameters.byName.replaceAll((name, values) -> List.copyOf(values));
        return Collections.unmodifiableMap(parameters.byName);
    }

    private void add(String name, Node value, boolean holdsPlace) {
        switch (value.kind()) {
            case OBJECT -> addEntries(name, Objects.requireNonNull(value.entries(null)), holdsPlace);
            case LIST -> addElements(name, Objects.requireNonNull(value.elements()), holdsPlace);
            case NULL -> addBlank(name, holdsPlace);
            default -> put(name, value.text());
        }
    }

    private void addEntries(String name, List<Node.Entry> entries, boolean holdsPlace) {
        int before = byName.size();
        for (Node.Entry entry : entries) {
            Node value = entry.value();
            add(nameOf(name, entry.key()), value, explicit && value.kind() != Kind.NULL);
        }
        addBlank(name, holdsPlace && byName.size() == before);
    }

    private void addElements(String name, List<Node> elements, boolean holdsPlace) {
        boolean repeats = !explicit && !name.isEmpty() && elements.stream().allMatch(this::canRepeat);
        for (int i = 0; i < elements.size(); i++) {
            add(repeats ? name : name + Segment.index(i), elements.get(i), true);
        }
        addBlank(name, holdsPlace && elements.isEmpty());
    }

    private boolean canRepeat(Node element) {
        return switch (element.kind()) {
            case OBJECT, LIST, NULL -> false;
            default ->
                !element.text().isBlank() && (escapesCommas || element.text().indexOf(',') < 0);
        };
    }

    private String nameOf(String parent, String key) {
        if (!parent.isEmpty()) {
            return parent + Segment.key(key);
        }
        return explicit || key.isEmpty() ? KeyPath.ROOT.then(Segment.key(key)).toString() : key;
    }

    private void addBlank(String name, boolean needed) {
        if (needed) {
            put(name, "");
        }
    }

    private void put(String name, String value) {
        byName.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(value);
    }
}
