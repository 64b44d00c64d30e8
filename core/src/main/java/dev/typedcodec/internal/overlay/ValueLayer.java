package dev.typedcodec.internal.overlay;

import dev.typedcodec.internal.bind.Engine;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.ValueNode;
import dev.typedcodec.internal.model.AnyShape;
import dev.typedcodec.internal.model.ConvertedShape;
import dev.typedcodec.internal.model.CustomShape;
import dev.typedcodec.internal.model.ListShape;
import dev.typedcodec.internal.model.MapShape;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.OmittableShape;
import dev.typedcodec.internal.model.OptionalShape;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.SplitShape;
import dev.typedcodec.internal.model.UnionShape;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.type.Omittable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A finished value. Its parts are carried over as they are, unless a higher layer speaks of them. */
public record ValueLayer(@Nullable Object value, @Nullable Origin origin) implements Layer {

    public ValueLayer(@Nullable Object value) {
        this(value, null);
    }

    @Override
    public LayerSource source() {
        return LayerSource.BASE;
    }

    /** The value, for those who know that there is one. */
    Object held() {
        return Objects.requireNonNull(value);
    }

    Node carried(Slot slot, Engine engine) {
        return ValueNode.carried(value, () -> encoded(slot, engine), origin);
    }

    Node encoded(Slot slot, Engine engine) {
        return slot == Form.UNTYPED ? engine.plainNode(value) : engine.toNode(slot, value);
    }

    /**
     * The value as one of the slot's wire shape, past optionals and conversions; or as nodes, where the model cannot
     * take it apart; or {@code null} if there is nothing in it.
     */
    public @Nullable Layer opened(Slot slot, Engine engine) {
        Object inner = value;
        Shape shape = slot.shape();
        while (inner != null) {
            if (shape instanceof OptionalShape optional) {
                inner = OptionalShape.unwrap(inner);
                shape = optional.value().shape();
            } else if (shape instanceof OmittableShape omittable) {
                inner = inner instanceof Omittable<?> given && !given.isOmitted() ? given.get() : null;
                shape = omittable.value().shape();
            } else if (shape instanceof ConvertedShape converted && converted.canEncode()) {
                inner = converted.encoder().apply(inner);
                shape = converted.wire().shape();
            } else if (shape instanceof SplitShape split) {
                shape = split.reading();
            } else if (shape instanceof CustomShape custom && custom.delegate() != null) {
                shape = custom.delegate();
            } else {
                return hasParts(shape, inner)
                        ? new ValueLayer(inner)
                        : new NodeLayer(encoded(slot, engine), LayerSource.BASE);
            }
        }
        return null;
    }

    private static boolean hasParts(Shape shape, Object value) {
        if (shape instanceof AnyShape) {
            return value instanceof List<?>
                    || (value instanceof Map<?, ?> map && map.keySet().stream().allMatch(String.class::isInstance));
        }
        return shape instanceof ObjectShape
                || shape instanceof UnionShape
                || shape instanceof ListShape
                || shape instanceof MapShape;
    }
}
