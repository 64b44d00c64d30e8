package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.Nodes;
import dev.typedcodec.internal.bind.tree.TreeInput;
import dev.typedcodec.internal.model.UnionShape;
import dev.typedcodec.problem.Code;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Output;
import dev.typedcodec.spi.Rejection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets registered types, and if asked collections, name themselves where the declared type is {@code Object}. A value
 * that has no keys of its own is put beside its name: <code>{"@type": "set", "value": [1, 2]}</code>.
 */
final class SelfDescription {

    private static final String VALUE = "value";
    private static final String MAP = "map";

    private final UnionShape union;
    private final String key;
    private final boolean keepsKinds;
    private final Map<UnionShape.Variant, SlotAdapter> adapters = new IdentityHashMap<>();

    SelfDescription(UnionShape union, AdapterBuilder builder) {
        this.union = union;
        this.key = union.tagging().key();
        this.keepsKinds = builder.engine().settings().keepCollectionKinds;
        union.variants().forEach(variant -> adapters.put(variant, builder.slot(variant.slot())));
    }

    @Nullable
    Object read(Input source, Function<Input, @Nullable Object> plain) {
        Input in = Nodes.resolved(source);
        if (in.peek() != Kind.OBJECT) {
            return plain.apply(in);
        }
        Node node = Nodes.buffer(in);
        Node tag = valueOf(node, key);
        if (tag == null) {
            return plain.apply(TreeInput.of(node, in));
        }
        String name = tag.kind() == Kind.STRING || tag.kind() == Kind.TEXT ? tag.text() : "";
        UnionShape.Variant variant = union.named(name, false);
        CollectionKind kind = keepsKinds ? CollectionKind.named(name) : null;
        if (variant != null && VariantAdapter.hasOwnTag(variant)) {
            return adapterOf(variant).read(TreeInput.of(node, in));
        }
        if (variant == null && kind == null && !name.equals(MAP)) {
            throw UnionAdapter.unknownVariant(union, name, tag.origin()).under(key);
        }
        Node value = valueOf(node, VALUE);
        try {
            if (value == null) {
                throw Rejection.of(Code.MISSING, "is required", node.endOrigin());
            }
            if (variant != null) {
                return adapterOf(variant).read(TreeInput.of(value, in));
            }
            Object content = plain.apply(TreeInput.of(value, in));
            return kind == null ? content : kind.from(content, value.origin());
        } catch (Rejection rejection) {
            throw rejection.under(VALUE);
        }
    }

    /** Whether the value has a name, and so has been written. */
    boolean write(Output out, Object value, BiConsumer<Output, Object> plain) {
        UnionShape.Variant variant = union.variantOf(value);
        if (variant != null && VariantAdapter.hasOwnTag(variant)) {
            adapterOf(variant).write(out, value);
            return true;
        }
        CollectionKind kind = keepsKinds ? CollectionKind.of(value) : null;
        // A map that has the type key by chance would be read back as something else.
        boolean mistakable =
                value instanceof Map<?, ?> map && map.keySet().stream().anyMatch(key::equals);
        if (variant == null && kind == null && !mistakable) {
            return false;
        }
        out.beginObject();
        out.key(key);
        out.writeString(variant != null ? variant.name() : kind != null ? kind.tag() : MAP);
        out.key(VALUE);
        if (variant != null) {
            adapterOf(variant).write(out, value);
        } else {
            plain.accept(out, value);
        }
        out.endObject();
        return true;
    }

    private SlotAdapter adapterOf(UnionShape.Variant variant) {
        return Objects.requireNonNull(adapters.get(variant));
    }

    private static @Nullable Node valueOf(Node object, String name) {
        return Objects.requireNonNullElse(object.entries(null), List.<Node.Entry>of()).stream()
                .filter(entry -> entry.key().equals(name))
                .map(Node.Entry::value)
                .findFirst()
                .orElse(null);
    }
}
