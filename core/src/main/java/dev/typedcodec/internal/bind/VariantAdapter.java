package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.Nodes;
import dev.typedcodec.internal.bind.tree.ObjectNode;
import dev.typedcodec.internal.bind.tree.ScalarNode;
import dev.typedcodec.internal.bind.tree.TreeInput;
import dev.typedcodec.internal.model.CustomShape;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Tagging;
import dev.typedcodec.internal.model.UnionShape;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Dialect;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Output;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One variant of a union. It supplies the tag for a variant that is an object but cannot hold the tag itself. */
record VariantAdapter(UnionShape.Variant variant, SlotAdapter adapter, Tagging tagging, boolean ownTag) {

    VariantAdapter(UnionShape.Variant variant, SlotAdapter adapter, Tagging tagging) {
        this(variant, adapter, tagging, hasOwnTag(variant));
    }

    static boolean hasOwnTag(UnionShape.Variant variant) {
        Shape shape = variant.slot().shape();
        while (shape instanceof CustomShape custom && custom.delegate() != null) {
            shape = custom.delegate();
        }
        return shape instanceof ObjectShape object && object.tag() != null;
    }

    /** The adapter that can read on after a leading tag, if this variant has one. */
    @Nullable
    ObjectAdapter resumable() {
        Adapter<Object> inner =
                adapter.adapter() instanceof LateAdapter<Object> late ? late.target() : adapter.adapter();
        inner = inner instanceof CompiledAdapter compiled ? compiled.plain : inner;
        return inner instanceof ObjectAdapter object
                        && object.canResume()
                        && !adapter.slot().secret()
                ? object
                : null;
    }

    void write(Output out, Object value) {
        if (ownTag || tagging.style() != Tagging.Style.PROPERTY) {
            adapter.write(out, value);
        } else {
            writeWithTag(out, value);
        }
    }

    /** Apart from {@link #write}, whose frame is on the stack at every level of a recursive type. */
    private void writeWithTag(Output out, Object value) {
        Node node = adapter.engine().toNode(variant.slot(), value);
        if (node instanceof ObjectNode object
                && object.entries().stream().noneMatch(entry -> entry.key().equals(tagging.key()))) {
            List<Node.Entry> entries = new ArrayList<>(object.entries());
            entries.add(0, new Node.Entry(tagging.key(), ScalarNode.of(Kind.STRING, variant.name(), null)));
            Nodes.copy(
                    new TreeInput(
                            ObjectNode.of(entries, null),
                            Dialect.COMPLETE,
                            adapter.engine().limits()),
                    out);
        } else {
            adapter.write(out, value);
        }
    }
}
