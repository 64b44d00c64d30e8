package dev.typedcodec.internal.overlay;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.Nodes;
import dev.typedcodec.internal.bind.tree.TreeInput;
import dev.typedcodec.internal.model.ListShape;
import dev.typedcodec.internal.model.MapShape;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.UnionShape;
import dev.typedcodec.spi.Dialect;
import dev.typedcodec.spi.Output;
import dev.typedcodec.spi.Rejection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes a patch by its type where that is known, so that it reads back alike in a format other than its own. */
record PatchWriter(Merger merger, Output out) {

    void write(Slot slot, Node node) {
        Form form = Form.of(slot);
        NodeLayer layer = new NodeLayer(node, LayerSource.BASE);
        Shape shape = slot.wireShape();
        List<Layer> elements = shape instanceof ListShape && !layer.isNull() ? layer.elements() : null;
        List<Layer.Part> parts = form == Form.KEYS && !layer.isNull() ? layer.parts(keysOf(shape)) : null;
        if (parts != null) {
            out.beginObject();
            parts.forEach(part -> writeEntry(shape, part.key(), ((NodeLayer) part.layer()).node()));
            out.endObject();
        } else if (elements != null && shape instanceof ListShape list) {
            out.beginList();
            elements.forEach(element -> write(list.element(), ((NodeLayer) element).node()));
            out.endList();
        } else {
            Node typed = form == Form.SCALAR && !layer.isNull() ? typed(slot, node) : node;
            Nodes.copy(new TreeInput(typed, Dialect.COMPLETE, merger.engine.limits()), out);
        }
    }

    private void writeEntry(Shape owner, String key, Node value) {
        Member member = memberOf(owner, key);
        if (member != null) {
            out.key(member.key());
            write(member.slot(), value);
            return;
        }
        out.key(key);
        UnionShape.Variant wrapped =
                owner instanceof UnionShape union && union.tagging().wraps() ? union.named(key, false) : null;
        if (wrapped != null) {
            write(wrapped.slot(), value);
        } else {
            write(owner instanceof MapShape map ? map.value() : Form.UNTYPED, value);
        }
    }

    /** A value that does not fit is written as it is, for whoever applies the patch to refuse. */
    private Node typed(Slot slot, Node scalar) {
        try {
            return merger.engine.toNode(slot, merger.read(merger.engine.adapter(slot), scalar));
        } catch (Rejection unfit) {
            return scalar;
        }
    }

    private KnownKeys keysOf(Shape shape) {
        if (shape instanceof ObjectShape object) {
            return merger.keysOf(object);
        }
        return shape instanceof UnionShape union ? merger.keysOf(union) : KnownKeys.ofMap(Form.UNTYPED);
    }

    /** The member with this key. In a union, the variants that have one must agree on its type. */
    private static @Nullable Member memberOf(Shape owner, String key) {
        List<Shape> objects =
                owner instanceof UnionShape union && !union.tagging().wraps()
                        ? union.slots().stream().map(Slot::wireShape).toList()
                        : List.of(owner);
        List<Member> members = objects.stream()
                .map(shape -> shape instanceof ObjectShape object ? ObjectMerge.memberOf(object, key) : null)
                .filter(Objects::nonNull)
                .toList();
        long types = members.stream()
                .map(member -> member.slot().type().toType())
                .distinct()
                .count();
        return types == 1 ? members.get(0) : null;
    }
}
