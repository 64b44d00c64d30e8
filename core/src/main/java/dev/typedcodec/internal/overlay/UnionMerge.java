package dev.typedcodec.internal.overlay;

import dev.typedcodec.internal.bind.tree.ChosenNode;
import dev.typedcodec.internal.bind.tree.FlawedNode;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.ObjectNode;
import dev.typedcodec.internal.bind.tree.ScalarNode;
import dev.typedcodec.internal.format.flat.Segment;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.Tagging;
import dev.typedcodec.internal.model.UnionShape;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Merges a variant. It stays what it is until a layer names another, which drops what lower sources gave the old one. */
final class UnionMerge {

    private final Merger merger;
    private final UnionShape union;
    private final KnownKeys known;

    /** One layer for each key given, above the base value if that is still there. */
    private final List<Layer> kept = new ArrayList<>();

    private UnionShape.@Nullable Variant variant;
    private @Nullable Node tag;

    UnionMerge(Merger merger, UnionShape union) {
        this.merger = merger;
        this.union = union;
        this.known = merger.keysOf(union);
    }

    static UnionShape.@Nullable Variant named(UnionShape union, Node tag) {
        Kind kind = tag.kind();
        if (tag instanceof FlawedNode || kind == Kind.OBJECT || kind == Kind.LIST || kind == Kind.NULL) {
            return null;
        }
        UnionShape.Variant named = union.named(tag.text(), kind == Kind.TEXT);
        return named != null ? named : union.fallback();
    }

    Node of(List<Layer> layers) {
        layers.forEach(this::add);
        Origin origin = Merger.originOf(layers);
        if (tag != null && variant == null) {
            if (tag instanceof FlawedNode flawed) {
                throw flawed.rejection().under(union.tagging().key());
            }
            return ObjectNode.of(List.of(new Node.Entry(union.tagging().key(), tag)), origin);
        }
        variant = variant == null && isTagged() ? union.fallback() : variant;
        boolean settled = variant != null && isTagged() && Form.of(variant.slot()) == Form.KEYS;
        UnionShape.Variant chosen = settled ? variant : byKeys();
        if (chosen == null) {
            return merger.merge(Form.UNTYPED, orEmpty(origin));
        }
        // A patch that changes the variant may well remove the old one's keys.
        kept.removeIf(layer -> layer instanceof PathLayer path
                && path.after(1) instanceof Removal
                && !knows(chosen, layer)
                && isKnown(layer));
        Node merged = merger.merge(chosen.slot(), orEmpty(origin));
        return chosen != variant ? merged : new ChosenNode(chosen, merged, tag == null ? null : tag.origin());
    }

    private void add(Layer layer) {
        if (layer instanceof ValueLayer base) {
            variant = union.variantOf(base.held());
            kept.add(layer);
            return;
        }
        for (Layer.Part part : Objects.requireNonNullElse(layer.parts(known), List.<Layer.Part>of())) {
            if (isTagged() && part.key().equals(union.tagging().key()) && !(part.layer() instanceof PathLayer)) {
                retag(
                        part.layer() instanceof NodeLayer given ? nameIn(given) : ScalarNode.ofNull(layer.origin()),
                        layer);
            } else if (layer instanceof NodeLayer) {
                kept.add(Layer.at(List.of(Segment.key(part.key())), part.layer()));
            } else if (kept.isEmpty() || kept.get(kept.size() - 1) != layer) {
                kept.add(layer);
            }
        }
    }

    private static Node nameIn(NodeLayer tag) {
        return tag.source().viewOf(tag.node(), Form.NAME);
    }

    private void retag(Node name, Layer by) {
        UnionShape.Variant next = named(union, name);
        UnionShape.Variant old = variant != null || tag != null ? variant : union.fallback();
        tag = name;
        variant = next;
        // Only lower sources lose keys, so a dotlist that changes its mind often need not be searched each time.
        if (next == old || kept.isEmpty() || kept.get(0).source() == by.source()) {
            return;
        }
        kept.removeIf(layer -> {
            if (layer instanceof ValueLayer || next == null) {
                return layer.source() != by.source();
            }
            return layer.source() != by.source()
                    && (old != null ? knows(old, layer) || !knows(next, layer) : !knows(next, layer) && isKnown(layer));
        });
    }

    /** Without a tag the keys decide, those of higher layers first. The base's variant stays if it can. */
    private UnionShape.@Nullable Variant byKeys() {
        List<UnionShape.Variant> candidates = union.variants().stream()
                .filter(each -> Form.of(each.slot()) != Form.SCALAR)
                .toList();
        List<Layer> fitting = new ArrayList<>();
        for (int i = kept.size() - 1; i >= 0; i--) {
            Layer layer = kept.get(i);
            if (layer instanceof ValueLayer base) {
                if (variant != null && candidates.contains(variant)) {
                    return variant;
                }
                fitting.addAll(sharedMembers(base, candidates));
                continue;
            }
            List<UnionShape.Variant> knowing =
                    candidates.stream().filter(each -> knows(each, layer)).toList();
            candidates = knowing.isEmpty() ? candidates : knowing;
            if (!knowing.isEmpty()
                    || !isKnown(layer)
                    || layer.source() == kept.get(kept.size() - 1).source()) {
                fitting.add(layer);
            }
        }
        Collections.reverse(fitting);
        kept.clear();
        kept.addAll(fitting);
        return smallest(candidates);
    }

    /** The members of the old variant that the new one has too. */
    private List<Layer> sharedMembers(ValueLayer base, List<UnionShape.Variant> candidates) {
        UnionShape.Variant next = smallest(candidates);
        List<Layer> shared = new ArrayList<>();
        if (next != null && variant != null && variant.slot().shape() instanceof ObjectShape old) {
            for (Member member : old.members()) {
                Object held = member.is(Member.Trait.READ) ? member.valueIn(base.held()) : Member.ABSENT;
                Node node = new ValueLayer(held).carried(member.slot(), merger.engine);
                Layer layer = Layer.at(List.of(Segment.key(member.key().name())), new NodeLayer(node, base.source()));
                if (held != Member.ABSENT && knows(next, layer)) {
                    shared.add(layer);
                }
            }
        }
        return shared;
    }

    private static UnionShape.@Nullable Variant smallest(List<UnionShape.Variant> candidates) {
        return candidates.stream()
                .min(Comparator.comparingInt(each -> each.slot().wireShape() instanceof ObjectShape object
                        ? object.members().size()
                        : Integer.MAX_VALUE))
                .orElse(null);
    }

    private boolean knows(UnionShape.Variant candidate, Layer layer) {
        Form form = Form.of(candidate.slot());
        if (form == Form.KEYS && candidate.slot().wireShape() instanceof ObjectShape object) {
            List<Layer.Part> parts = Objects.requireNonNullElse(layer.parts(merger.keysOf(object)), List.of());
            return ObjectMerge.restOf(object) != null
                    || parts.stream().anyMatch(part -> object.keys().indexOf(part.key()) >= 0);
        }
        boolean indexed = layer instanceof PathLayer path && path.first().isIndex();
        return form != Form.SCALAR && (form == Form.OPEN || indexed == (form == Form.LIST));
    }

    private boolean isKnown(Layer layer) {
        return union.variants().stream().anyMatch(each -> knows(each, layer));
    }

    /** What is kept, and the tag for a variant that has a member to hold it. */
    private List<Layer> orEmpty(@Nullable Origin origin) {
        Member holder = variant != null && variant.slot().wireShape() instanceof ObjectShape object
                ? ObjectMerge.memberOf(object, union.tagging().key())
                : null;
        if (tag != null && holder != null && holder.is(Member.Trait.READ)) {
            kept.add(Layer.at(List.of(Segment.key(holder.key().name())), new NodeLayer(tag, LayerSource.BASE)));
        }
        return kept.isEmpty() ? List.of(new NodeLayer(ObjectNode.of(List.of(), origin), LayerSource.BASE)) : kept;
    }

    private boolean isTagged() {
        return union.tagging().style() == Tagging.Style.PROPERTY;
    }
}
