package dev.typedcodec.internal.overlay;

import dev.typedcodec.internal.bind.tree.FlawedNode;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.ValueNode;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Keys;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Rejection;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A value as it was given, such as a map or a text.
 *
 * @param inList whether it lies in a list, where not even a patch's {@code null} removes anything
 */
public record NodeLayer(Node node, LayerSource source, boolean inList) implements Layer {

    public NodeLayer(Node node, LayerSource source) {
        this(node, source, false);
    }

    @Override
    public @Nullable Origin origin() {
        return node.origin();
    }

    @Override
    public boolean isTolerated() {
        return source.tolerates(node);
    }

    @Override
    public @Nullable List<Part> parts(KnownKeys known) {
        List<Node.Entry> entries = view(() -> node.entries(known.table()));
        if (entries == null) {
            return null;
        }
        List<Part> parts = new ArrayList<>(entries.size());
        Set<String> seen = new HashSet<>();
        for (Node.Entry entry : entries) {
            String key = Objects.requireNonNullElse(known.find(entry.key(), source.names()), entry.key());
            Node value = seen.add(key)
                    ? entry.value()
                    : FlawedNode.of(
                            Code.DUPLICATE_KEY,
                            "is given more than once",
                            entry.value().origin());
            boolean removes = source.nullRemoves() && !inList && value.kind() == Kind.NULL;
            parts.add(new Part(key, removes ? new Removal(source, value.origin()) : with(value)));
        }
        return parts;
    }

    /** Its elements, or {@code null} if it is no list. */
    @Nullable
    List<Layer> elements() {
        List<Node> elements = view(node::elements);
        return elements == null
                ? null
                : elements.stream()
                        .<Layer>map(element -> new NodeLayer(element, source, true))
                        .toList();
    }

    /** This layer as it is meant at its place. A finished value of the place's own type is taken whole. */
    Layer seenAt(Slot slot, Form form) {
        Node view = source.viewOf(node, slot);
        if (view instanceof ValueNode given) {
            boolean fits = given.value() == null || slot.type().boxed().isInstance(given.value());
            if (fits && (given.isCarried() || form == Form.KEYS || form == Form.LIST)) {
                return new ValueLayer(given.value(), given.origin());
            }
        }
        return view == node ? this : with(view);
    }

    /** This layer where no type says what its text is. */
    NodeLayer resolved() {
        return with(node.resolved());
    }

    boolean isNull() {
        return node.kind() == Kind.NULL;
    }

    boolean isObject(@Nullable Keys keys) {
        return !isNull() && view(() -> node.entries(keys)) != null;
    }

    boolean clears() {
        return source.blankClears()
                && node.kind() == Kind.TEXT
                && !(node instanceof FlawedNode)
                && node.text().isBlank();
    }

    private NodeLayer with(Node other) {
        return new NodeLayer(other, source, inList);
    }

    /** A view that cannot be had is none. The node is then handed on whole, and its reader says what is wrong. */
    private static <E> @Nullable List<E> view(View<E> view) {
        try {
            return view.get();
        } catch (Rejection rejection) {
            if (rejection.isFatal()) {
                throw rejection;
            }
            return null;
        }
    }

    private interface View<E> {
        @Nullable
        List<E> get();
    }
}
