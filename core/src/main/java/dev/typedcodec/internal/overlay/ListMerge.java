package dev.typedcodec.internal.overlay;

import dev.typedcodec.internal.bind.tree.ListNode;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.ObjectNode;
import dev.typedcodec.internal.bind.tree.ScalarNode;
import dev.typedcodec.internal.format.flat.Segment;
import dev.typedcodec.internal.model.ListShape;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.UnionShape;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Rejection;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Merges what is a list on the wire: a collection, a tuple, or a variant beside its name. */
final class ListMerge {

    private final Merger merger;
    private final Shape shape;
    private final NavigableMap<Integer, List<Layer>> piles = new TreeMap<>();

    /** An index that no list can have, as it was typed. */
    private String hugeIndex = "";

    ListMerge(Merger merger, Shape shape) {
        this.merger = merger;
        this.shape = shape;
    }

    /** The members of a tuple, by position. */
    static List<Member> positionsOf(ObjectShape tuple) {
        return tuple.members().stream()
                .filter(member -> member.is(Member.Trait.READ) || member.is(Member.Trait.WRITTEN))
                .toList();
    }

    /** Only the lowest layer can be a whole list. */
    Node of(List<Layer> layers) {
        int start = 0;
        while (start < layers.size()) {
            int end = start + 1;
            while (end < layers.size()
                    && layers.get(end).source() == layers.get(start).source()) {
                end++;
            }
            apply(layers.subList(start, end));
            start = end;
        }
        List<Node> elements = new ArrayList<>(piles.size());
        for (Map.Entry<Integer, List<Layer>> pile : piles.entrySet()) {
            if (pile.getKey() != elements.size()) {
                throw gap(
                        pile.getKey() == Integer.MAX_VALUE
                                ? hugeIndex
                                : pile.getKey().toString(),
                        Merger.originOf(pile.getValue()),
                        elements);
            }
            Slot slot = slotAt(elements.size(), elements);
            // A variant that is named anew takes nothing from the old one.
            pile.getValue()
                    .removeIf(layer -> shape instanceof UnionShape
                            && layer instanceof ValueLayer old
                            && !slot.type().raw().isInstance(old.value()));
            elements.add(
                    pile.getValue().isEmpty() ? ObjectNode.of(List.of(), null) : merger.merge(slot, pile.getValue()));
        }
        return ListNode.of(elements, Merger.originOf(layers));
    }

    /** Applies what one source says. Its indexes all count as they were before any of its removals. */
    private void apply(List<Layer> layers) {
        if (restarts(layers)) {
            piles.clear();
        }
        Set<Integer> removed = new HashSet<>();
        for (Layer layer : layers) {
            if (!(layer instanceof PathLayer edit)) {
                elementsOf(layer).forEach(element -> piles.put(piles.size(), new ArrayList<>(List.of(element))));
                continue;
            }
            int index = indexOf(edit);
            Layer inner = edit.after(1);
            if (!(inner instanceof Removal)) {
                piles.computeIfAbsent(index, key -> new ArrayList<>()).add(inner);
                removed.remove(index);
            } else if (piles.containsKey(index)) {
                piles.put(index, new ArrayList<>());
                removed.add(index);
            }
        }
        if (!removed.isEmpty()) {
            closeUp(removed);
        }
    }

    private boolean restarts(List<Layer> layers) {
        boolean ofScalars = shape instanceof ListShape list && Form.of(list.element()) == Form.SCALAR;
        return layers.get(0) instanceof PathLayer
                && layers.get(0).source().restartsList(ofScalars)
                && layers.stream()
                        .anyMatch(layer ->
                                layer instanceof PathLayer edit && edit.first().position() == 0);
    }

    private void closeUp(Set<Integer> removed) {
        Map<Integer, List<Layer>> before = new TreeMap<>(piles);
        piles.clear();
        int shift = 0;
        for (Map.Entry<Integer, List<Layer>> pile : before.entrySet()) {
            if (removed.contains(pile.getKey())) {
                shift++;
            } else {
                piles.put(pile.getKey() - shift, pile.getValue());
            }
        }
    }

    private int indexOf(PathLayer edit) {
        Segment step = edit.first();
        if (step.form() == Segment.Form.APPEND) {
            return piles.isEmpty() ? 0 : Math.max(piles.lastKey(), piles.lastKey() + 1);
        }
        int index = step.position();
        hugeIndex = index == Integer.MAX_VALUE ? step.key() : hugeIndex;
        if (index < 0 && shape instanceof ObjectShape tuple) {
            String key = merger.keysOf(tuple).find(step.key(), edit.source().names());
            index = key == null ? -1 : positionsOf(tuple).indexOf(ObjectMerge.memberOf(tuple, key));
        }
        if (index < 0) {
            throw Rejection.of(Code.UNKNOWN_KEY, "unknown key; a list takes an index, such as [0]", edit.origin())
                    .under(step.key());
        }
        return index;
    }

    private List<Layer> elementsOf(Layer whole) {
        if (whole instanceof NodeLayer node) {
            return Objects.requireNonNullElse(node.elements(), List.of());
        }
        Object value = ((ValueLayer) whole).held();
        if (shape instanceof UnionShape union) {
            UnionShape.Variant variant = union.variantOf(value);
            return variant == null
                    ? List.of()
                    : List.of(new NodeLayer(ScalarNode.of(Kind.STRING, variant.name(), null), LayerSource.BASE), whole);
        }
        Stream<?> elements = shape instanceof ObjectShape tuple
                ? positionsOf(tuple).stream().map(member -> member.valueIn(value))
                : ListShape.elementsOf(value).stream();
        return elements.<Layer>map(element -> new ValueLayer(element == Member.ABSENT ? null : element))
                .toList();
    }

    private Slot slotAt(int index, List<Node> earlier) {
        if (shape instanceof ListShape list) {
            return list.element();
        }
        if (shape instanceof ObjectShape tuple && index < positionsOf(tuple).size()) {
            return positionsOf(tuple).get(index).slot();
        }
        UnionShape.Variant variant =
                shape instanceof UnionShape union && index == 1 ? UnionMerge.named(union, earlier.get(0)) : null;
        return variant == null ? Form.UNTYPED : variant.slot();
    }

    /** The problem of a gap, after those of the elements before it. */
    private Rejection gap(String index, @Nullable Origin origin, List<Node> elements) {
        Limits limits = merger.engine.limits();
        Rejection found = null;
        for (int i = 0; i < elements.size() && shape instanceof ListShape list; i++) {
            try {
                merger.read(merger.engine.adapter(list.element()), elements.get(i));
            } catch (Rejection rejection) {
                found = rejection.under(i).after(found, limits);
            }
        }
        String message = "must not leave a gap in the list; the next free index is " + elements.size();
        return Rejection.of(Code.LIMIT, message, origin).under(index).after(found, limits);
    }
}
