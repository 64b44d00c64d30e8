package dev.typedcodec.internal.overlay;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.ObjectNode;
import dev.typedcodec.internal.bind.tree.ScalarNode;
import dev.typedcodec.internal.format.flat.Segment;
import dev.typedcodec.internal.model.MapShape;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.UnionShape;
import dev.typedcodec.spi.Dialect;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Merges a record member by member. A member's default is its lowest layer. */
final class ObjectMerge {

    private final Merger merger;
    private final ObjectShape object;
    private final KnownKeys known;
    private final @Nullable MapMerge rest;

    /** The layers above the base value, by key, in the order of the input. */
    private final Map<String, List<Layer>> piles = new LinkedHashMap<>();

    private @Nullable Object base;

    ObjectMerge(Merger merger, ObjectShape object) {
        this.merger = merger;
        this.object = object;
        this.known = merger.keysOf(object);
        MapShape others = restOf(object);
        this.rest = others == null ? null : new MapMerge(merger, others.key(), others.value());
    }

    /** The map that takes the keys which no member has, if input can fill one. */
    static @Nullable MapShape restOf(ObjectShape object) {
        Member rest = object.rest();
        return rest != null && rest.is(Member.Trait.READ) && rest.slot().shape() instanceof MapShape map ? map : null;
    }

    static @Nullable Member memberOf(ObjectShape object, String key) {
        int index = object.keys().indexOf(key);
        return index >= 0 && index < object.members().size() ? object.members().get(index) : null;
    }

    Node of(List<Layer> layers) {
        layers.forEach(this::add);
        List<Node.Entry> entries = new ArrayList<>();
        piles.forEach((key, pile) -> addEntry(key, given(memberOf(object, key), pile), entries));
        for (Member member : object.members()) {
            if (!piles.containsKey(member.key().name()) && (rest == null || !member.is(Member.Trait.REST))) {
                addEntry(member.key().name(), untouched(member), entries);
            }
        }
        if (rest != null) {
            entries.addAll(rest.entries());
        }
        return ObjectNode.of(entries, Merger.originOf(layers));
    }

    private void add(Layer layer) {
        if (layer instanceof ValueLayer value) {
            base = value.held();
            Member others = object.rest();
            if (rest != null && others != null && others.valueIn(value.held()) instanceof Map<?, ?> map) {
                rest.add(new ValueLayer(map));
            }
            return;
        }
        for (Layer.Part part : Objects.requireNonNullElse(layer.parts(known), List.<Layer.Part>of())) {
            Member member = memberOf(object, part.key());
            boolean isTag = member == null && object.keys().indexOf(part.key()) >= 0;
            if (member == null && !isTag && rest != null) {
                rest.add(layer instanceof PathLayer ? layer : Layer.at(List.of(Segment.key(part.key())), part.layer()));
            } else if (isTag || !merger.passesOver(member == null ? null : member.slot(), part.layer())) {
                List<Layer> pile = piles.computeIfAbsent(part.key(), key -> new ArrayList<>());
                Layer given = member != null && emptiesVariant(member, part.layer())
                        ? new Removal(layer.source(), part.layer().origin())
                        : part.layer();
                if (given instanceof Removal) {
                    pile.clear();
                }
                pile.add(given);
            }
        }
    }

    /** An empty value names no variant, so the member's default says which it is. */
    private static boolean emptiesVariant(Member member, Layer layer) {
        return member.defaultValue() != null
                && member.slot().wireShape() instanceof UnionShape union
                && union.variants().stream().allMatch(variant -> Form.of(variant.slot()) == Form.KEYS)
                && layer instanceof NodeLayer given
                && given.seenAt(member.slot(), Form.KEYS) instanceof NodeLayer seen
                && seen.clears();
    }

    private @Nullable Node given(@Nullable Member member, List<Layer> pile) {
        boolean removed = pile.get(0) instanceof Removal;
        List<Layer> layers = new ArrayList<>(pile.subList(removed ? 1 : 0, pile.size()));
        Node nothing = ScalarNode.ofNull(Merger.originOf(pile));
        if (member == null) {
            return layers.isEmpty() ? nothing : merger.merge(Form.UNTYPED, layers);
        }
        if (!member.is(Member.Trait.READ) || member.is(Member.Trait.REST)) {
            // Whatever was given, the reader refuses the key.
            return nothing;
        }
        if (layers.isEmpty()) {
            // The nearest that a key which must always be there can come to being removed.
            return member.explicitlyRequired() && member.slot().nullable() ? nothing : null;
        }
        if (Form.of(member.slot()) != Form.SCALAR) {
            Object held = removed ? Member.ABSENT : heldIn(member);
            Layer lowest = held != Member.ABSENT ? new ValueLayer(held) : defaultOf(member);
            if (lowest != null) {
                layers.add(0, lowest);
            }
        }
        return merger.merge(member.slot(), layers);
    }

    private @Nullable Node untouched(Member member) {
        Object held = heldIn(member);
        if (held != Member.ABSENT) {
            return new ValueLayer(held).carried(member.slot(), merger.engine);
        }
        if (merger.dialect == Dialect.COMPLETE
                || !member.isRequired()
                || member.explicitlyRequired()
                || member.group() > 0) {
            return null;
        }
        // To name the keys that an absent record lacks helps more than to name the record.
        if (member.slot().shape() instanceof ObjectShape inner
                && !inner.definition().tuple()
                && merger.filling.add(inner)) {
            Node filled = new ObjectMerge(merger, inner).of(List.of());
            merger.filling.remove(inner);
            return filled;
        }
        MergingAdapter own = MergingAdapter.of(member.slot());
        return own == null || own.isScalar() ? null : own.merge(List.of());
    }

    private @Nullable Object heldIn(Member member) {
        return base == null || !member.is(Member.Trait.STORED) ? Member.ABSENT : member.valueIn(base);
    }

    private @Nullable Layer defaultOf(Member member) {
        if (member.defaultValue() == null) {
            return null;
        }
        // A value that the model cannot take apart may not be writable either.
        Node written = merger.engine.defaultNodeOf(member);
        return written != null && Form.of(member.slot()) == Form.OPEN
                ? new NodeLayer(written, LayerSource.BASE)
                : new ValueLayer(merger.engine.defaultOf(member));
    }

    private static void addEntry(String key, @Nullable Node value, List<Node.Entry> entries) {
        if (value != null) {
            entries.add(new Node.Entry(key, value));
        }
    }
}
