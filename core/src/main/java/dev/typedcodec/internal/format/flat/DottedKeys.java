package dev.typedcodec.internal.format.flat;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.model.KeyShape;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** No name nests in a scalar or a list, so in a map of those the dots of {@code logging.level} belong to the key. */
final class DottedKeys {

    private final KeyShape values;
    private final List<Node.Entry> entries = new ArrayList<>();

    private DottedKeys(KeyShape values) {
        this.values = values;
    }

    /** The entries whose keys start with this one, or {@code null} if none goes on. */
    static @Nullable List<Node.Entry> of(String key, FlatNode node, KeyShape values) {
        if (values != KeyShape.SCALAR && values != KeyShape.LIST) {
            return null;
        }
        DottedKeys keys = new DottedKeys(values);
        if (node.children().stream().noneMatch(keys::continuesKey)) {
            return null;
        }
        keys.add(node, new StringBuilder(key));
        return keys.entries;
    }

    private void add(FlatNode node, StringBuilder key) {
        List<FlatNode> parts =
                node.children().stream().filter(child -> !continuesKey(child)).toList();
        if (!parts.isEmpty() || !node.leaves().isEmpty()) {
            entries.add(new Node.Entry(key.toString(), node.with(parts).simplest()));
        }
        int length = key.length();
        for (FlatNode child : node.children()) {
            if (continuesKey(child)) {
                add(child, key.append(child.segment()));
                key.setLength(length);
            }
        }
    }

    private boolean continuesKey(FlatNode child) {
        Segment step = child.segment();
        return step.form() == Segment.Form.NAME && (values == KeyShape.SCALAR || step.position() < 0);
    }
}
