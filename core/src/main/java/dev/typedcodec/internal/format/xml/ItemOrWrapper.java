package dev.typedcodec.internal.format.xml;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Keys;
import dev.typedcodec.spi.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The only item of a list such as {@code <lines><x>…</x></lines>}. If the item's type has a member {@code x}, the outer
 * element is the item; otherwise it is a wrapper, and the inner one is.
 */
record ItemOrWrapper(XmlElement outer, XmlElement inner) implements Node {

    @Override
    public Kind kind() {
        return inner.kind();
    }

    @Override
    public String text() {
        return inner.text();
    }

    @Override
    public @Nullable List<Entry> entries(@Nullable Keys keys) {
        List<Entry> wrapped = new XmlEntries(keys).knows(inner.name()) ? null : inner.entries(keys);
        return wrapped != null ? wrapped : outer.entries(keys);
    }

    @Override
    public @Nullable List<Node> elements() {
        return inner.elements();
    }

    @Override
    public Node resolved() {
        return inner.resolved();
    }

    @Override
    public Node asNumber() {
        return inner.asNumber();
    }

    @Override
    public Origin origin() {
        return inner.origin();
    }
}
