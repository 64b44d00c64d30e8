package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.bind.shortcut.ShortcutInput;
import dev.typedcodec.internal.bind.tree.ChosenNode;
import dev.typedcodec.internal.bind.tree.FlawedNode;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.Nodes;
import dev.typedcodec.internal.bind.tree.ObjectNode;
import dev.typedcodec.internal.bind.tree.TreeInput;
import dev.typedcodec.internal.bind.tree.ValueCount;
import dev.typedcodec.internal.model.KeyShape;
import dev.typedcodec.internal.model.Tag;
import dev.typedcodec.internal.model.Tagging;
import dev.typedcodec.internal.model.UnionShape;
import dev.typedcodec.internal.model.XmlPlacement;
import dev.typedcodec.internal.text.Spelling;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Key;
import dev.typedcodec.spi.Keys;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Output;
import dev.typedcodec.spi.Rejection;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads and writes a sealed type. Only an object whose tag comes late, or not at all, is buffered. */
final class UnionAdapter implements Adapter<Object> {

    private final UnionShape shape;
    private final VariantAdapter[] variants;
    private final Class<?>[] classes;
    private final Keys tagKey;
    private final Keys names;
    private final VariantChooser chooser;

    private UnionAdapter(UnionShape shape, AdapterBuilder adapters) {
        this.shape = shape;
        this.variants = shape.variants().stream()
                .map(variant -> new VariantAdapter(variant, adapters.slot(variant.slot()), shape.tagging()))
                .toArray(VariantAdapter[]::new);
        String key = shape.tagging().key();
        Keys exact = Keys.of(List.of(Key.of(key, KeyShape.SCALAR, XmlPlacement.ofTag(key))), Map.of());
        this.tagKey = adapters.engine().settings().keysInAnyCase ? exact.ignoringCase() : exact;
        this.names =
                Keys.of(shape.variants().stream().map(UnionShape.Variant::name).toArray(String[]::new));
        this.classes = shape.slots().stream().map(slot -> slot.type().raw()).toArray(Class<?>[]::new);
        this.chooser = new VariantChooser(shape, variants);
    }

    static Adapter<Object> of(UnionShape shape, AdapterBuilder adapters) {
        UnionAdapter union = new UnionAdapter(shape, adapters);
        return shape.tagging().wraps() ? new WrappedUnionAdapter(shape, union) : union;
    }

    static Rejection unknownVariant(UnionShape shape, String given, @Nullable Origin origin) {
        List<String> known =
                shape.variants().stream().map(UnionShape.Variant::name).toList();
        return Rejection.of(
                Code.UNKNOWN_VARIANT, "must be " + Spelling.oneOf(known) + Spelling.suggestion(given, known), origin);
    }

    /** Stays on the stack for every level of a recursive type, so all the work of choosing is kept out of it. */
    @Override
    public Object read(Input in) {
        if (shape.tagging().style() == Tagging.Style.NONE || in instanceof TreeInput || in.peek() != Kind.OBJECT) {
            Node node = Nodes.buffer(in);
            Choice choice = byTag(node, in);
            return choice == null
                    ? chooser.read(node, TreeInput.of(node, in))
                    : Objects.requireNonNull(choice.variant.adapter().read(TreeInput.of(choice.node, in)));
        }
        int index = ShortcutInput.peekTag(in, tagKey.get(0), names);
        return index >= 0 && variants[index].ownTag()
                ? Objects.requireNonNull(variants[index].adapter().read(in))
                : readStream(in);
    }

    @Override
    public void write(Output out, Object value) {
        variantOf(value).write(out, value);
    }

    VariantAdapter variantOf(Object value) {
        for (int i = 0; i < classes.length; i++) {
            if (classes[i] == value.getClass()) {
                return variants[i];
            }
        }
        UnionShape.Variant variant = shape.variantOf(value);
        if (variant == null) {
            throw Rejection.of(Code.UNKNOWN_VARIANT, "is none of the known variants", null);
        }
        return adapterOf(variant);
    }

    /** The variant that a tag names, or else the default one. */
    VariantAdapter named(Node tag, Input in) {
        Kind kind = tag.kind();
        boolean scalar = kind != Kind.OBJECT && kind != Kind.LIST && kind != Kind.NULL;
        UnionShape.Variant named = scalar ? shape.named(tag.text(), kind == Kind.TEXT) : null;
        UnionShape.Variant variant = named != null || (!scalar && kind != Kind.NULL) ? named : shape.fallback();
        if (variant != null) {
            return adapterOf(variant);
        }
        if (kind == Kind.STRING || kind == Kind.TEXT) {
            throw unknownVariant(shape, tag.text(), tag.origin());
        }
        throw TreeInput.of(tag, in)
                .mismatch(Spelling.oneOf(
                        shape.variants().stream().map(UnionShape.Variant::name).toList()));
    }

    private Object readStream(Input in) {
        Supplier<@Nullable Origin> start = in.bookmark();
        ValueCount values = new ValueCount(in.limits());
        in.beginObject();
        String first = in.nextKey();
        if (!shape.tagging().key().equals(first)) {
            return read(TreeInput.of(Nodes.bufferEntries(in, first, start, values), in));
        }
        Node tag = Nodes.buffer(in, values);
        int index = tag.kind() == Kind.STRING ? names.indexOf(tag.text()) : Keys.UNKNOWN;
        ObjectAdapter resumable = index >= 0 ? variants[index].resumable() : null;
        if (resumable != null) {
            return resumable.readAfterTag(in);
        }
        ObjectNode rest = Nodes.bufferEntries(in, in.nextKey(), start, values);
        rest.entries().add(0, new Node.Entry(shape.tagging().key(), tag));
        return read(TreeInput.of(rest, in));
    }

    /** The variant and what it is to read, or {@code null} if the structure has to choose. */
    private @Nullable Choice byTag(Node node, Input in) {
        if (node instanceof FlawedNode flawed) {
            throw flawed.rejection();
        }
        if (node instanceof ChosenNode chosen && shape.variants().contains(chosen.variant())) {
            return new Choice(adapterOf(chosen.variant()), chosen.node());
        }
        String key = shape.tagging().key();
        boolean tagged = shape.tagging().style() == Tagging.Style.PROPERTY;
        List<Node.Entry> entries = tagged ? VariantChooser.entriesOf(node, tagKey) : null;
        Node tag = entries == null
                ? null
                : entries.stream()
                        .filter(entry -> tagKey.indexOf(entry.key()) == 0)
                        .map(Node.Entry::value)
                        .findFirst()
                        .orElse(null);
        UnionShape.Variant fallback = shape.fallback();
        if (tag == null && (entries == null || fallback == null)) {
            return null;
        }
        VariantAdapter variant;
        try {
            variant = tag == null ? adapterOf(Objects.requireNonNull(fallback)) : named(tag, in);
        } catch (Rejection rejection) {
            throw rejection.under(key);
        }
        boolean ownName = tag == null
                || (tag.kind() != Kind.NULL
                        && Tag.matches(variant.variant().names(), tag.text(), tag.kind() == Kind.TEXT));
        boolean keepsTag = variant.ownTag()
                && (ownName || variant.resumable() == null && shape.tagging().visible());
        return new Choice(variant, keepsTag ? node : new WithoutKey(node, tagKey));
    }

    private VariantAdapter adapterOf(UnionShape.Variant variant) {
        return Arrays.stream(variants)
                .filter(adapter -> adapter.variant() == variant)
                .findFirst()
                .orElseThrow();
    }

    private record Choice(VariantAdapter variant, Node node) {}

    private record WithoutKey(Node node, Keys dropped) implements Node {

        @Override
        public Kind kind() {
            return Kind.OBJECT;
        }

        @Override
        public @Nullable List<Entry> entries(@Nullable Keys keys) {
            List<Entry> entries = node.entries(keys);
            return entries == null
                    ? null
                    : entries.stream()
                            .filter(entry -> dropped.indexOf(entry.key()) == Keys.UNKNOWN)
                            .toList();
        }

        @Override
        public @Nullable Origin origin() {
            return node.origin();
        }

        @Override
        public @Nullable Origin endOrigin() {
            return node.endOrigin();
        }
    }
}
