package dev.typedcodec.spring.config;

import dev.typedcodec.internal.bind.tree.ChosenNode;
import dev.typedcodec.internal.bind.tree.ListNode;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.ObjectNode;
import dev.typedcodec.internal.format.flat.KeyPath;
import dev.typedcodec.internal.format.flat.Segment;
import dev.typedcodec.internal.overlay.Layer;
import dev.typedcodec.internal.overlay.NodeLayer;
import dev.typedcodec.internal.overlay.PathLayer;
import dev.typedcodec.problem.Origin;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the setting that has won each key of a record. */
final class SettingKeys {

    private final BoundRecord record;
    private final Function<@Nullable Origin, @Nullable Setting> settings;
    private final Map<String, Setting> byKey = new LinkedHashMap<>();

    private SettingKeys(BoundRecord record) {
        this.record = record;
        this.settings = record.byOrigin();
    }

    /** The keys are spelled as the record spells them, and each element has its own. */
    static Map<String, Setting> of(BoundRecord record) {
        SettingKeys keys = new SettingKeys(record);
        keys.visit(KeyPath.ROOT, record.merged());
        return keys.byKey;
    }

    private void visit(KeyPath at, @Nullable Node node) {
        if (node instanceof ChosenNode chosen) {
            visit(at, chosen.node());
        } else if (node instanceof ObjectNode object) {
            object.entries().forEach(entry -> visit(at.then(Segment.key(entry.key())), entry.value()));
        } else if (node instanceof ListNode list && !list.elements().isEmpty()) {
            for (int i = 0; i < list.elements().size(); i++) {
                visit(at.then(Segment.index(i)), list.elements().get(i));
            }
        } else if (node instanceof BootBound.Keyed bean) {
            for (Layer layer : bean.layers()) {
                if (layer instanceof PathLayer path && path.leaf() instanceof NodeLayer leaf) {
                    visit(new KeyPath(PropertyNames.join(at.segments(), path.steps())), leaf.node());
                }
            }
        } else if (node != null) {
            Setting setting = settings.apply(node.origin());
            if (setting != null) {
                byKey.put(record.keyOf(at.segments()), setting);
            }
        }
    }
}
