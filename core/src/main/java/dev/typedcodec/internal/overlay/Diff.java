package dev.typedcodec.internal.overlay;

import dev.typedcodec.internal.bind.Engine;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.OverLimit;
import dev.typedcodec.internal.bind.tree.ScalarNode;
import dev.typedcodec.internal.format.flat.KeyPath;
import dev.typedcodec.internal.format.flat.Segment;
import dev.typedcodec.internal.model.AnyShape;
import dev.typedcodec.internal.model.Inclusion;
import dev.typedcodec.internal.model.ListShape;
import dev.typedcodec.internal.model.MapShape;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.Tagging;
import dev.typedcodec.internal.model.UnionShape;
import dev.typedcodec.internal.text.Printable;
import dev.typedcodec.problem.Code;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Rejection;
import dev.typedcodec.type.Omittable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the dotlist that turns one value into another. One instance compares one pair. */
public final class Diff {

    /** Stands for the earlier value where there is none, so that all of the later one has to be spelled. */
    private static final Object NONE = Member.ABSENT;

    private final Engine engine;
    private final List<String> entries = new ArrayList<>();

    private Diff(Engine engine) {
        this.engine = engine;
    }

    public static List<String> of(Engine engine, Slot slot, @Nullable Object before, @Nullable Object after) {
        Diff diff = new Diff(engine);
        try {
            diff.compare(KeyPath.ROOT, slot, before, after);
        } catch (StackOverflowError e) {
            throw Overlay.tooDeep();
        }
        return List.copyOf(diff.entries);
    }

    private void compare(KeyPath at, Slot slot, @Nullable Object before, @Nullable Object after) {
        if (before == after) {
            return;
        }
        if (at.segments().size() > engine.limits().maxDepth()) {
            throw OverLimit.depth(engine.limits(), null);
        }
        if (after == NONE || (after instanceof Omittable<?> omittable && omittable.isOmitted())) {
            if (before != NONE) {
                entries.add("~" + at);
            }
            return;
        }
        int start = entries.size();
        compareValues(at, slot, before, after);
        if (entries.size() > start
                && !(before == NONE && givesNothing(at, entries.get(entries.size() - 1)))
                && (Secrecy.hidesWhole(slot, before, engine) || Secrecy.hidesWhole(slot, after, engine))) {
            entries.subList(start, entries.size()).clear();
            entries.add(at + "=" + Printable.MASK);
        }
    }

    /** A new record that lacks its secret has nothing to hide, and a mask would keep the diff from being replayed. */
    private static boolean givesNothing(KeyPath at, String entry) {
        return List.of(at + "=null", at + "=[]", at + "={}").contains(entry);
    }

    private void compareValues(KeyPath at, Slot slot, @Nullable Object before, @Nullable Object after) {
        boolean none = before == NONE || (before instanceof Omittable<?> omittable && omittable.isOmitted());
        Layer old = none ? null : new ValueLayer(before).opened(slot, engine);
        Layer now = new ValueLayer(after).opened(slot, engine);
        Shape shape = slot.wireShape();
        if (now == null) {
            if (none || old != null) {
                entries.add(at + "=null");
            }
            return;
        }
        Object earlier = old instanceof ValueLayer value ? value.held() : NONE;
        if (!(now instanceof ValueLayer later) || shape instanceof AnyShape || Form.readsAsOne(shape)) {
            if (none || !Objects.deepEquals(before, after)) {
                Node oldNode = old == null ? null : new ValueLayer(before).encoded(slot, engine);
                NodeDiff.compare(at, oldNode, new ValueLayer(after).encoded(slot, engine), entries);
            }
        } else if (shape instanceof ObjectShape object) {
            orEmpty(at, earlier, "{}", () -> compareMembers(at, object, earlier, later.held()));
        } else if (shape instanceof MapShape map) {
            orEmpty(at, earlier, "{}", () -> compareEntries(at, map, earlier, later.held()));
        } else if (shape instanceof ListShape list) {
            compareElements(at, list, earlier, later.held());
        } else if (shape instanceof UnionShape union) {
            compareVariants(at, union, earlier, later.held());
        }
    }

    private void orEmpty(KeyPath at, Object before, String empty, Runnable parts) {
        int start = entries.size();
        parts.run();
        if (before == NONE && entries.size() == start) {
            entries.add(at + "=" + empty);
        }
    }

    private void compareMembers(KeyPath at, ObjectShape object, Object before, Object after) {
        for (Member member : object.members()) {
            if (!member.is(Member.Trait.READ) || (before != NONE && !member.is(Member.Trait.COMPARED))) {
                continue;
            }
            Object old = before == NONE ? NONE : member.valueIn(before);
            Object now = member.valueIn(after);
            KeyPath path = at.then(Segment.key(member.key().name()));
            int start = entries.size();
            if (member.is(Member.Trait.REST) && member.slot().shape() instanceof MapShape map) {
                compareEntries(
                        at, map, Objects.requireNonNullElse(old, NONE), now instanceof Map<?, ?> ? now : Map.of());
                if (map.key().secret() && entries.size() > start) {
                    entries.subList(start, entries.size()).clear();
                    entries.add(at.then(Segment.key(Printable.MASK)) + "=" + Printable.MASK);
                } else if (member.slot().secret()) {
                    entries.subList(start, entries.size())
                            .replaceAll(entry -> entry.replaceFirst("=.*", "=" + Printable.MASK));
                }
                continue;
            }
            compare(path, member.slot(), old, now);
            if (old == NONE && entries.size() > start && showsThrough(member, path, entries.get(start))) {
                entries.add(start, path + "=null");
            }
        }
    }

    /** Whether the member's default would be merged with entries that start so. A {@code null} before them drops it. */
    private boolean showsThrough(Member member, KeyPath path, String first) {
        boolean replaces = first.startsWith(path + "=") && !first.startsWith(path + "={");
        if (member.defaultValue() == null || replaces) {
            return false;
        }
        Object given = engine.defaultOf(member);
        return given != null && !Inclusion.NON_EMPTY.leavesOut(given);
    }

    private void compareEntries(KeyPath at, MapShape map, Object before, Object after) {
        Map<?, ?> old = before instanceof Map<?, ?> given ? given : Map.of();
        Map<?, ?> now = (Map<?, ?>) after;
        Function<@Nullable Object, KeyPath> path = key -> at.then(Segment.key(MapMerge.nameOf(key, map.key(), engine)));
        old.keySet().stream().filter(key -> !now.containsKey(key)).forEach(key -> entries.add("~" + path.apply(key)));
        now.forEach((key, value) ->
                compare(path.apply(key), map.value(), old.containsKey(key) ? old.get(key) : NONE, value));
    }

    private void compareElements(KeyPath at, ListShape list, Object before, Object after) {
        List<?> old = before == NONE ? List.of() : new ArrayList<>(ListShape.elementsOf(before));
        List<?> now = new ArrayList<>(ListShape.elementsOf(after));
        if (now.isEmpty() && (before == NONE || !old.isEmpty())) {
            entries.add(at + "=[]");
        } else if (!list.unique() || !before.equals(after)) {
            for (int i = 0; i < Math.max(old.size(), now.size()); i++) {
                KeyPath path = at.then(Segment.index(i));
                if (i < now.size()) {
                    compare(path, list.element(), i < old.size() ? old.get(i) : NONE, now.get(i));
                } else {
                    entries.add("~" + path);
                }
            }
        }
    }

    private void compareVariants(KeyPath at, UnionShape union, Object before, Object after) {
        UnionShape.Variant variant = union.variantOf(after);
        if (variant == null) {
            throw Rejection.of(Code.UNKNOWN_VARIANT, "is none of the known variants", null);
        }
        boolean same = before != NONE && union.variantOf(before) == variant;
        Tagging.Style style = union.tagging().style();
        KeyPath path = at;
        if (style == Tagging.Style.WRAPPER_OBJECT) {
            path = at.then(Segment.key(variant.name()));
        } else if (style == Tagging.Style.WRAPPER_ARRAY) {
            path = at.then(Segment.index(1));
        }
        int start = entries.size();
        compare(path, variant.slot(), same ? before : NONE, after);
        if (same || style == Tagging.Style.WRAPPER_OBJECT) {
            return;
        }
        String name = NodeDiff.spell(ScalarNode.of(Kind.STRING, variant.name(), null));
        if (style == Tagging.Style.WRAPPER_ARRAY) {
            entries.add(start, at.then(Segment.index(0)) + "=" + name);
        } else if (style == Tagging.Style.PROPERTY && Form.of(variant.slot()) == Form.KEYS) {
            entries.subList(start, entries.size()).remove(at + "={}");
            entries.add(start, at.then(Segment.key(union.tagging().key())) + "=" + name);
        } else if (before != NONE && Form.of(variant.slot()) != Form.SCALAR) {
            entries.add(start, at + "=null");
        }
    }
}
