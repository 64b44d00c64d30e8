package dev.typedcodec.internal.overlay;

import dev.typedcodec.internal.bind.tree.FlawedNode;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.OverLimit;
import dev.typedcodec.internal.bind.tree.ValueCount;
import dev.typedcodec.internal.format.flat.KeyPath;
import dev.typedcodec.internal.format.flat.Segment;
import dev.typedcodec.internal.format.yaml.ValueText;
import dev.typedcodec.internal.model.Scalar;
import dev.typedcodec.internal.model.ScalarShape;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.text.Printable;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Rejection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Entries such as {@code optimizer.lr=0.1}, {@code --verbose} and {@code ~labels.team}. Together they are one source. */
final class Dotlist implements LayerSource {

    private final Slot root;
    private final Limits limits;
    private final ValueCount values;
    private final List<Layer> layers = new ArrayList<>();
    private @Nullable Rejection malformed;

    Dotlist(List<String> entries, Slot root, Limits limits) {
        this.root = root;
        this.limits = limits;
        this.values = ValueCount.ofOverlay(limits);
        if (entries.stream().mapToLong(String::length).sum() > limits.maxSize()) {
            throw OverLimit.size(limits);
        }
        for (int i = 0; i < entries.size(); i++) {
            try {
                // An entry is named by its number, since its text may be a secret.
                layers.add(parse(entries.get(i), Origin.of("argument " + (i + 1))));
            } catch (Rejection rejection) {
                malformed = rejection.after(malformed, limits);
            }
        }
    }

    List<Layer> layers() {
        return layers;
    }

    /** The problems of the entries that gave no layer. */
    @Nullable
    Rejection malformed() {
        return malformed;
    }

    @Override
    public boolean blankClears() {
        return true;
    }

    @Override
    public Node viewOf(Node value, Slot slot) {
        if (!(value instanceof Flag)) {
            return value;
        }
        Shape shape = slot.wireShape();
        return Form.of(slot) == Form.OPEN || (shape instanceof ScalarShape scalar && scalar.scalar() == Scalar.BOOLEAN)
                ? value
                : FlawedNode.of(Code.TYPE, "needs a value after \"=\"; only a boolean can stand alone", value.origin());
    }

    private Layer parse(String entry, Origin origin) {
        boolean dashed = entry.startsWith("--");
        String text = dashed ? entry.substring(2) : entry;
        boolean removes = text.startsWith("~");
        int split = splitOf(text);
        String key = text.substring(removes ? 1 : 0, split < 0 ? text.length() : split);
        if (split < 0 ? key.isEmpty() || !(dashed || removes) : removes) {
            throw Rejection.of(Code.SYNTAX, "must be path=value, --flag or ~path", origin);
        }
        List<Segment> steps = Secrecy.withoutSlippedValue(
                root, List.copyOf(KeyPath.parse(key, origin, limits).segments()), this);
        values.add(1 + steps.size(), entry.length());
        if (removes) {
            return Layer.at(steps, new Removal(this, origin));
        }
        Node value = split < 0 ? new Flag(origin) : valueOf(text.substring(split + 1), origin);
        return Layer.at(steps, new NodeLayer(value, this));
    }

    private Node valueOf(String text, Origin origin) {
        return text.equals(Printable.MASK)
                ? FlawedNode.of(Code.INVALID, "is masked; give the real value, or put the stars in quotes", origin)
                : ValueText.of(text, origin, limits, values);
    }

    /** The first "=", passing over those in a key's brackets. */
    private static int splitOf(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '=') {
                return i;
            }
            if (text.charAt(i) == '[') {
                int close = text.indexOf(text.startsWith("[\"", i) ? "\"]" : "]", i + 1);
                if (close < 0) {
                    return text.indexOf('=', i);
                }
                i = close;
            }
        }
        return -1;
    }

    /** A name without a value. */
    private record Flag(Origin origin) implements Node {
        @Override
        public Kind kind() {
            return Kind.BOOLEAN;
        }

        @Override
        public String text() {
            return "true";
        }
    }
}
