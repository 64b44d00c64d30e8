package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.bind.tree.FlawedNode;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.TreeInput;
import dev.typedcodec.internal.model.EnumShape;
import dev.typedcodec.internal.model.KeyShape;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.Scalar;
import dev.typedcodec.internal.model.ScalarShape;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.UnionShape;
import dev.typedcodec.spi.Dialect;
import dev.typedcodec.spi.Kind;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A browser sends every field of a form, also those that were left empty. They count as absent, except as strings. */
final class BlankFields {

    private static final Set<Scalar> MAY_BE_BLANK =
            EnumSet.of(Scalar.STRING, Scalar.CHAR, Scalar.CHARS, Scalar.BYTES, Scalar.URI, Scalar.PATH, Scalar.LOCALE);

    private BlankFields() {}

    /** Whether the next value is an empty XML element, as many write {@code null}, where it can mean nothing else. */
    static boolean isNull(Slot slot, TreeInput in) {
        if (in.dialect() != Dialect.SPARSE || !slot.nullable()) {
            return false;
        }
        Node node = in.peekNode();
        if (node.kind() != Kind.TEXT
                || node instanceof FlawedNode
                || !node.text().isBlank()) {
            return false;
        }
        Shape shape = slot.unwrapped().shape();
        return shape instanceof EnumShape names
                ? names.constants().stream()
                        .flatMap(constant -> Stream.concat(Stream.of(constant.text()), constant.aliases().stream()))
                        .noneMatch(String::isBlank)
                : shape instanceof ScalarShape scalar && !MAY_BE_BLANK.contains(scalar.scalar());
    }

    /** Whether the node is an empty field, or an object for which nothing but empty fields were given. */
    static boolean isBlank(Slot slot, Node node) {
        if (node.kind() != Kind.OBJECT) {
            return isEmptyText(node) && !slot.unwrapped().type().raw().isAssignableFrom(String.class);
        }
        Shape shape = slot.wireShape();
        if (shape instanceof ObjectShape object) {
            return hasOnlyBlanks(object, node);
        }
        return shape instanceof UnionShape union && isUnchosen(union, node);
    }

    private static boolean hasOnlyBlanks(ObjectShape object, Node node) {
        List<Node.Entry> entries = node.entries(object.keys());
        if (entries == null || entries.isEmpty()) {
            return false;
        }
        for (Node.Entry entry : entries) {
            int index = object.keys().indexOf(entry.key());
            if (index < 0 || index >= object.members().size()) {
                return false;
            }
            Slot slot = object.members().get(index).slot();
            // An empty value for a list or an object is how a query says that the one around it is there.
            boolean field = entry.value().kind() == Kind.OBJECT || KeyShape.of(slot.wireShape()) == KeyShape.SCALAR;
            if (!field || !isBlank(slot, entry.value())) {
                return false;
            }
        }
        return true;
    }

    private static boolean isUnchosen(UnionShape union, Node node) {
        List<Node.Entry> entries = node.entries(null);
        return entries != null
                && entries.stream()
                        .anyMatch(entry -> entry.key().equals(union.tagging().key()))
                && entries.stream().allMatch(entry -> isEmptyText(entry.value()));
    }

    private static boolean isEmptyText(Node node) {
        return node.kind() == Kind.TEXT
                && !(node instanceof FlawedNode)
                && node.text().isEmpty();
    }
}
