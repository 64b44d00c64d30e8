package dev.typedcodec.internal.overlay;

import dev.typedcodec.internal.bind.tree.FlawedNode;
import dev.typedcodec.internal.bind.tree.Node;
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
import dev.typedcodec.spi.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where in a type a path can lead, by way of any variant, before any value is known. */
public final class Routes {

    private final Set<Visit> visited = new HashSet<>();
    private final List<KeyPath> ends = new ArrayList<>();
    private boolean secret;
    private boolean secretKey;
    private boolean open;

    public Routes(Slot root, Layer layer) {
        follow(root, layer, KeyPath.ROOT);
    }

    /** Whether the path names a place, and one that can take such a value. */
    public boolean exist() {
        return !ends.isEmpty();
    }

    /** The places that the path names, spelled as the model spells them. */
    public List<KeyPath> ends() {
        return ends;
    }

    /** Whether the path passes a secret, or ends at a value that may hold one. */
    public boolean touchSecret() {
        return secret;
    }

    /** Whether one of the path's own steps is a secret, as a map's key can be. */
    public boolean spellSecret() {
        return secretKey;
    }

    /** Whether the path goes on into a value whose parts the model does not know. */
    public boolean leaveModel() {
        return open;
    }

    private void follow(Slot slot, Layer layer, KeyPath at) {
        int left = layer instanceof PathLayer path ? path.steps().size() : 0;
        secret |= slot.secret()
                || slot.unwrapped().secret()
                || ((left == 0 || Form.of(slot) == Form.SCALAR) && Shapes.holdsSecret(slot));
        MergingAdapter own = MergingAdapter.of(slot);
        secret |= own != null && own.touchesSecret(layer instanceof PathLayer below ? below.steps() : List.of());
        Shape shape = slot.wireShape();
        if (!(layer instanceof PathLayer path)) {
            if (!(layer instanceof NodeLayer node) || takes(slot, node)) {
                ends.add(at);
            }
        } else if (Form.of(slot) == Form.OPEN) {
            open = true;
            ends.add(new KeyPath(
                    Stream.concat(at.segments().stream(), path.steps().stream()).toList()));
        } else if (!visited.add(new Visit(shape, left))) {
            return;
        } else if (shape instanceof ObjectShape object) {
            followMember(object, path, at);
        } else if (shape instanceof MapShape map) {
            followKey(map, path, at);
        } else if (shape instanceof UnionShape union) {
            followVariants(union, path, at);
        } else if (shape instanceof ListShape list
                && (path.first().isIndex() || path.first().position() >= 0)) {
            follow(
                    list.element(),
                    path.after(1),
                    at.then(new Segment(path.first().key(), Segment.Form.INDEX)));
        }
    }

    private void followMember(ObjectShape object, PathLayer path, KeyPath at) {
        List<Member> positions = object.definition().tuple() ? ListMerge.positionsOf(object) : List.of();
        int position = path.first().position();
        if (position >= 0 && position < positions.size()) {
            follow(positions.get(position).slot(), path.after(1), at.then(Segment.index(position)));
        }
        MapShape rest = ObjectMerge.restOf(object);
        for (Layer.Part part : path.parts(KnownKeys.of(object))) {
            Member member = ObjectMerge.memberOf(object, part.key());
            if (member != null) {
                follow(member.slot(), part.layer(), at.then(Segment.key(part.key())));
            } else if (object.keys().indexOf(part.key()) >= 0) {
                endAtTag(part, at);
            } else if (rest != null) {
                secret |= Objects.requireNonNull(object.rest()).slot().secret();
                followKey(rest, path, at);
            }
        }
    }

    private void followKey(MapShape map, PathLayer path, KeyPath at) {
        secretKey |= map.key().secret();
        Layer.Part part = path.parts(KnownKeys.ofMap(map.value())).get(0);
        follow(map.value(), part.layer(), at.then(Segment.key(part.key())));
        // One of the map's keys may take more steps than one, but only its lower layers can tell.
        if (path.source().names() == LayerSource.Names.SPLIT && Form.of(map.value()) == Form.KEYS) {
            for (int count = 2; count < path.steps().size(); count++) {
                follow(map.value(), path.after(count), at.then(Segment.key(part.key())));
            }
        }
    }

    private void followVariants(UnionShape union, PathLayer path, KeyPath at) {
        Tagging.Style style = union.tagging().style();
        for (Layer.Part part : path.parts(KnownKeys.of(union))) {
            boolean isTag = style == Tagging.Style.WRAPPER_ARRAY
                    ? path.first().position() == 0
                    : style == Tagging.Style.PROPERTY
                            && part.key().equals(union.tagging().key());
            if (isTag) {
                endAtTag(part, at);
            }
            for (UnionShape.Variant variant : union.variants()) {
                if (!union.tagging().wraps()) {
                    follow(variant.slot(), path, at);
                } else if (part.key().equals(style == Tagging.Style.WRAPPER_ARRAY ? "1" : variant.name())) {
                    follow(variant.slot(), part.layer(), at.then(path.first()));
                }
            }
        }
    }

    private void endAtTag(Layer.Part part, KeyPath at) {
        if (!(part.layer() instanceof PathLayer)) {
            ends.add(at.then(Segment.key(part.key())));
        }
    }

    /** A plain text is of no use to a record or a map, unless an adapter of its own reads one. */
    private static boolean takes(Slot slot, NodeLayer value) {
        Shape shape = slot.unwrapped().shape();
        boolean wantsKeys = Form.of(slot) == Form.KEYS
                && (shape instanceof ObjectShape
                        || shape instanceof MapShape
                        || (shape instanceof UnionShape union
                                && union.slots().stream().allMatch(variant -> Form.of(variant) == Form.KEYS)));
        if (!wantsKeys) {
            return true;
        }
        Node node = value.source().viewOf(value.node(), slot);
        return node.kind() != Kind.TEXT
                || node instanceof FlawedNode
                || node.text().isBlank()
                || node.text().stripLeading().startsWith("{");
    }

    private record Visit(Shape shape, int stepsLeft) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Visit that && shape == that.shape && stepsLeft == that.stepsLeft;
        }

        @Override
        public int hashCode() {
            return 31 * System.identityHashCode(shape) + stepsLeft;
        }
    }
}
