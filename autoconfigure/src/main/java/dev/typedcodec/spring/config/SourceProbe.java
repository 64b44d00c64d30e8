package dev.typedcodec.spring.config;

import dev.typedcodec.internal.format.flat.KeyPath;
import dev.typedcodec.internal.format.flat.Segment;
import dev.typedcodec.internal.model.ListShape;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.UnionShape;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Finds the settings of a source that cannot list its keys, by asking it for each key that the record can have. */
final class SourceProbe {

    /** A source that answers to every key must not make a list without end. */
    private static final int MOST_ELEMENTS = 1000;

    private final SourceLayers source;
    private final List<Segment> prefix;
    private final List<Setting> found;
    private final Set<String> asked = new HashSet<>();
    private final Set<Shape> open = Collections.newSetFromMap(new IdentityHashMap<>());

    SourceProbe(SourceLayers source, List<Segment> prefix, List<Setting> found) {
        this.source = source;
        this.prefix = prefix;
        this.found = found;
    }

    void ask(Slot slot, KeyPath at) {
        askFor(at);
        Shape shape = slot.wireShape();
        if (!open.add(shape)) {
            return;
        }
        if (shape instanceof ObjectShape object) {
            object.members().stream()
                    .filter(member -> member.is(Member.Trait.READ) && !member.is(Member.Trait.REST))
                    .forEach(member ->
                            ask(member.slot(), at.then(Segment.key(member.key().name()))));
        } else if (shape instanceof UnionShape union) {
            askFor(at.then(Segment.key(union.tagging().key())));
            union.variants()
                    .forEach(variant ->
                            ask(variant.slot(), union.tagging().wraps() ? at.then(Segment.key(variant.name())) : at));
        } else if (shape instanceof ListShape list) {
            int before = -1;
            for (int i = 0; i < MOST_ELEMENTS && found.size() > before; i++) {
                before = found.size();
                ask(list.element(), at.then(Segment.index(i)));
            }
        }
        open.remove(shape);
    }

    private void askFor(KeyPath at) {
        String name = PropertyNames.spell(PropertyNames.join(prefix, at.segments()));
        Object value = !at.segments().isEmpty() && asked.add(name)
                ? source.propertySource().getProperty(name)
                : null;
        if (value != null) {
            found.add(new Setting(source, name, name, at.segments(), value));
        }
    }
}
