package dev.typedcodec.spring.config;

import dev.typedcodec.internal.bind.tree.ChosenNode;
import dev.typedcodec.internal.bind.tree.ListNode;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.ObjectNode;
import dev.typedcodec.internal.format.flat.KeyPath;
import dev.typedcodec.internal.format.flat.Segment;
import dev.typedcodec.internal.model.ListShape;
import dev.typedcodec.internal.model.MapShape;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Shapes;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.Tagging;
import dev.typedcodec.internal.model.UnionShape;
import dev.typedcodec.internal.overlay.Form;
import dev.typedcodec.internal.overlay.Layer;
import dev.typedcodec.internal.overlay.Secrecy;
import dev.typedcodec.internal.overlay.ValueLayer;
import dev.typedcodec.internal.text.Printable;
import dev.typedcodec.internal.text.Spelling;
import dev.typedcodec.problem.Origin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Walks a record's type, value and settings side by side, and gives a row for every key that can be set. */
final class KeyListing {

    private static final Object UNKNOWN = Member.ABSENT;

    private final BoundRecord record;
    private final Function<@Nullable Origin, @Nullable Setting> settings;

    private final List<Row> rows = new ArrayList<>();
    private final Set<Shape> open = Collections.newSetFromMap(new IdentityHashMap<>());

    /**
     * One key.
     *
     * @param condition the tags under which it exists, if it is a variant's
     * @param setting what gave it its value, unless that is a default
     */
    record Row(
            String key,
            String type,
            List<String> constraints,
            boolean required,
            @Nullable String condition,
            @Nullable String defaultValue,
            @Nullable String value,
            @Nullable Setting setting) {

        @Nullable
        String origin() {
            return setting != null ? setting.source().describe(setting) : value != null ? "default" : null;
        }
    }

    /** A place, with its value and its default as far as they are known. */
    private record Place(
            KeyPath path,
            Slot slot,
            @Nullable Object value,
            @Nullable Object fallback,
            @Nullable Node node,
            boolean required,
            boolean secret,
            @Nullable String condition) {

        Place at(
                @Nullable Segment step,
                Slot inner,
                @Nullable Object part,
                @Nullable Object partsFallback,
                @Nullable Node partsNode) {
            return new Place(
                    step == null ? path : path.then(step),
                    inner,
                    part,
                    partsFallback,
                    partsNode,
                    false,
                    secret,
                    condition);
        }

        Place being(boolean isRequired, boolean isSecret, @Nullable String when) {
            return new Place(
                    path, slot, value, fallback, node, isRequired, secret || isSecret, when == null ? condition : when);
        }
    }

    private KeyListing(BoundRecord record) {
        this.record = record;
        this.settings = record.byOrigin();

        Object value = Objects.requireNonNullElse(record.value(), UNKNOWN);
        visit(new Place(KeyPath.ROOT, record.slot(), value, UNKNOWN, record.merged(), true, false, null));
    }

    static List<Row> of(BoundRecord record) {
        return new KeyListing(record).rows;
    }

    private void visit(Place outer) {
        Place place = outer.being(outer.required, Secrecy.hidesWhole(outer.slot, null, record.engine()), null);
        Shape shape = place.slot.wireShape();
        Object value = opened(place, place.value);
        Object fallback = opened(place, place.fallback);
        boolean idle = value == UNKNOWN && place.node == null;
        // A type that holds itself is listed as deep as its value goes, and one level more.
        boolean first = open.add(shape);
        if (idle && !first) {
            addRow(place);
        } else if (shape instanceof ObjectShape object && !object.definition().tuple()) {
            visitMembers(place, object, value, fallback);
        } else if (shape instanceof UnionShape union && Form.of(place.slot) == Form.KEYS) {
            visitVariants(place, union, value, fallback);
        } else if (shape instanceof MapShape map) {
            visitEntries(place, map, value);
        } else if (shape instanceof ListShape list && Form.of(list.element()) != Form.SCALAR) {
            visitElements(place, list, value);
        } else {
            addRow(place);
        }
        if (first) {
            open.remove(shape);
        }
    }

    private void visitMembers(Place place, ObjectShape object, Object value, Object fallback) {
        Map<String, Node> nodes = entriesOf(place.node);
        for (Member member : object.members()) {
            if (!member.is(Member.Trait.READ)) {
                continue;
            }
            Object own =
                    member.defaultValue() == null ? UNKNOWN : record.engine().defaultOf(member);
            Object partsFallback = fallback != UNKNOWN ? member.valueIn(fallback) : own;
            Segment step = member.is(Member.Trait.REST)
                    ? null
                    : Segment.key(member.key().name());
            Node node = step == null ? place.node : nodes.get(member.key().name());
            visit(place.at(step, member.slot(), value == UNKNOWN ? UNKNOWN : member.valueIn(value), partsFallback, node)
                    .being(member.isRequired() && partsFallback == UNKNOWN, !member.is(Member.Trait.WRITTEN), null));
        }
    }

    private void visitVariants(Place place, UnionShape union, Object value, Object fallback) {
        UnionShape.Variant active = value != UNKNOWN
                ? union.variantOf(value)
                : place.node instanceof ChosenNode chosen ? chosen.variant() : null;
        UnionShape.Variant standard = fallback == UNKNOWN ? union.fallback() : union.variantOf(fallback);
        boolean tagged = union.tagging().style() == Tagging.Style.PROPERTY;
        String tag =
                record.keyOf(place.path.then(Segment.key(union.tagging().key())).segments());
        if (tagged) {
            Setting setting = place.node instanceof ChosenNode chosen ? settings.apply(chosen.tagOrigin()) : null;
            String names = Spelling.oneOf(
                    union.variants().stream().map(UnionShape.Variant::name).toList());
            rows.add(new Row(
                    tag,
                    names,
                    List.of(),
                    false,
                    place.condition,
                    standard == null ? null : standard.name(),
                    active == null ? null : active.name(),
                    setting));
        }
        for (UnionShape.Variant variant : union.variants()) {
            Segment step = union.tagging().wraps() ? Segment.key(variant.name()) : null;
            Node node = step != null
                    ? entriesOf(place.node).get(variant.name())
                    : variant == active || (active == null && !tagged) ? place.node : null;
            visit(place.at(
                            step,
                            variant.slot(),
                            variant == active ? value : UNKNOWN,
                            variant == standard ? fallback : UNKNOWN,
                            node)
                    .being(false, false, tagged ? tag + " is " + variant.name() : "the variant is " + variant.name()));
        }
    }

    private void visitEntries(Place place, MapShape map, Object value) {
        Map<String, Node> nodes = entriesOf(place.node);
        Map<?, ?> entries = value instanceof Map<?, ?> given ? given : Map.of();
        entries.forEach((key, part) -> {
            String name = key instanceof String text
                    ? text
                    : record.engine().toNode(map.key(), key).text();
            Node node = nodes.get(name);
            if (node == null && !(key instanceof String)) {
                node = nodes.entrySet().stream()
                        .filter(entry -> Spelling.relaxed(entry.getKey()).equals(Spelling.relaxed(name)))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(null);
            }
            visit(place.at(Segment.key(map.key().secret() ? Printable.MASK : name), map.value(), part, UNKNOWN, node));
        });
        if (entries.isEmpty()) {
            visit(place.at(Segment.key("*"), map.value(), UNKNOWN, UNKNOWN, null));
        }
    }

    private void visitElements(Place place, ListShape list, Object value) {
        List<?> elements = value == UNKNOWN ? List.of() : new ArrayList<>(ListShape.elementsOf(value));
        List<Node> nodes = place.node instanceof ListNode given ? given.elements() : List.of();

        for (int i = 0; i < Math.max(elements.size(), value == UNKNOWN ? nodes.size() : 0); i++) {
            Object part = i < elements.size() ? elements.get(i) : UNKNOWN;
            visit(place.at(Segment.index(i), list.element(), part, UNKNOWN, i < nodes.size() ? nodes.get(i) : null));
        }
        if (elements.isEmpty() && nodes.isEmpty()) {
            visit(place.at(new Segment("*", Segment.Form.BRACKETED), list.element(), UNKNOWN, UNKNOWN, null));
        }
    }

    private void addRow(Place place) {
        Setting setting = place.node == null ? null : settings.apply(place.node.origin());
        String key = record.keyOf(place.path.segments());

        KeyFacts facts = new KeyFacts(place.slot, record.engine());
        String value = place.value == UNKNOWN && setting != null ? setting.shown() : facts.spell(place.value);
        String fallback = facts.spell(place.fallback);
        boolean secret = place.secret
                || Shapes.holdsSecret(place.slot)
                || (setting != null && SecretSettings.isSecret(record, setting));
        rows.add(new Row(
                key,
                facts.type(),
                facts.constraints(),
                place.required && Form.of(place.slot) == Form.SCALAR,
                place.condition,
                secret && fallback != null ? Printable.MASK : fallback,
                secret && value != null ? Printable.MASK : value,
                setting));
    }

    private Object opened(Place place, @Nullable Object value) {
        boolean hasParts = value != UNKNOWN && Form.of(place.slot) != Form.SCALAR && Form.of(place.slot) != Form.OPEN;
        Layer layer = hasParts ? new ValueLayer(value).opened(place.slot, record.engine()) : null;
        return layer instanceof ValueLayer inner ? Objects.requireNonNull(inner.value()) : UNKNOWN;
    }

    /** Only a merged object has parts with origins of their own. */
    private static Map<String, Node> entriesOf(@Nullable Node node) {
        Node inner = node instanceof ChosenNode chosen ? chosen.node() : node;
        Map<String, Node> entries = new HashMap<>();
        if (inner instanceof ObjectNode object) {
            object.entries().forEach(entry -> entries.put(entry.key(), entry.value()));
        }
        return entries;
    }
}
