package dev.typedcodec.internal.overlay;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.format.flat.KeyPath;
import dev.typedcodec.internal.format.flat.Segment;
import dev.typedcodec.internal.format.yaml.ValueText;
import dev.typedcodec.internal.text.Printable;
import dev.typedcodec.spi.Kind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares values as they are written, where their type has no parts to go by. */
final class NodeDiff {

    private NodeDiff() {}

    static void compare(KeyPath at, @Nullable Node before, Node after, List<String> entries) {
        if (before == null || before.kind() != Kind.OBJECT || after.kind() != Kind.OBJECT) {
            String text = spell(after);
            if (before == null || !text.equals(spell(before))) {
                entries.add(at + "=" + text);
            }
            return;
        }
        Map<String, Node> old = byKey(before);
        Map<String, Node> now = byKey(after);
        old.keySet().stream()
                .filter(key -> !now.containsKey(key))
                .forEach(key -> entries.add("~" + at.then(Segment.key(key))));
        now.forEach((key, value) -> compare(at.then(Segment.key(key)), old.get(key), value, entries));
    }

    private static Map<String, Node> byKey(Node object) {
        Map<String, Node> entries = new LinkedHashMap<>();
        Objects.requireNonNull(object.entries(null)).forEach(entry -> entries.put(entry.key(), entry.value()));
        return entries;
    }

    /** The text of a value in an entry. Six real stars are quoted, to tell them from a mask. */
    static String spell(Node value) {
        String text = ValueText.spell(value);
        return text.equals(Printable.MASK) ? '"' + text + '"' : text;
    }
}
