package dev.typedcodec.internal.overlay;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.text.Spelling;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Output;
import dev.typedcodec.spi.Rejection;
import dev.typedcodec.type.Patch;
import java.util.List;
import java.util.Objects;

/** A patch as it was read. Only the value that it is applied to can tell what its keys mean, so it is kept as nodes. */
public final class MergePatch<T> implements Patch<T> {

    private static final LayerSource RFC_7396 = new LayerSource() {
        @Override
        public boolean nullRemoves() {
            return true;
        }
    };

    private static final int MOST_KEYS_SHOWN = 20;

    private final Overlay overlay;
    private final Node document;

    public MergePatch(Overlay overlay, Node document) {
        this.overlay = overlay;
        this.document = document;
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // The slot is that of T, and gives null only if T allows it.
    public T applyTo(T value) {
        if (document.kind() == Kind.NULL && overlay.slot().type().raw() == Object.class) {
            return null;
        }
        try {
            return (T) overlay.read(List.of(new ValueLayer(value), new NodeLayer(document, RFC_7396)));
        } catch (Rejection rejection) {
            throw new PatchException(rejection.toException());
        }
    }

    void writeTo(Output out) {
        new PatchWriter(new Merger(overlay.engine(), overlay.dialect()), out).write(overlay.slot(), document);
    }

    /** Names the keys that it changes, and none of its values, which may be secrets. */
    @Override
    public String toString() {
        boolean secret =
                overlay.slot().secret() || Secrecy.hidesKeys(overlay.slot().wireShape());
        List<Node.Entry> entries = document.kind() == Kind.OBJECT && !secret ? document.entries(null) : null;
        List<String> keys = Objects.requireNonNullElse(entries, List.<Node.Entry>of()).stream()
                .limit(MOST_KEYS_SHOWN)
                .map(Node.Entry::key)
                .toList();
        return "Patch<" + overlay.slot() + ">[" + Spelling.list(keys) + "]";
    }
}
