package dev.typedcodec.internal.overlay;

import dev.typedcodec.internal.bind.Engine;
import dev.typedcodec.internal.model.AnyShape;
import dev.typedcodec.internal.model.ConvertedShape;
import dev.typedcodec.internal.model.ListShape;
import dev.typedcodec.internal.model.MapShape;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.OmittableShape;
import dev.typedcodec.internal.model.OptionalShape;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Shapes;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.type.Omittable;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides which values may not be shown. */
public final class Secrecy {

    private Secrecy() {}

    /** Whether a value is secret, or holds a secret and cannot be shown part by part. */
    public static boolean hidesWhole(Slot slot, @Nullable Object value, Engine engine) {
        for (Slot layer = slot; layer != null; layer = inside(layer)) {
            if (layer.secret()) {
                return true;
            }
        }
        Shape shape = slot.wireShape();
        if (shape instanceof MapShape map) {
            return map.key().secret();
        }
        if (shape instanceof AnyShape) {
            return holdsSecret(value, engine);
        }
        return (Form.of(slot) == Form.OPEN || Diff.isWhole(shape)) && Shapes.holdsSecret(slot);
    }

    /** The slot that stands in the same place on the wire. */
    private static @Nullable Slot inside(Slot slot) {
        Shape shape = slot.shape();
        boolean wraps =
                shape instanceof OptionalShape || shape instanceof OmittableShape || shape instanceof ConvertedShape;
        return wraps ? shape.slots().get(0) : null;
    }

    /** Under {@code Object}, only the value's own class can tell. */
    private static boolean holdsSecret(@Nullable Object value, Engine engine) {
        if (value instanceof Optional<?> optional) {
            return holdsSecret(optional.orElse(null), engine);
        }
        if (value instanceof Omittable<?> omittable) {
            return !omittable.isOmitted() && holdsSecret(omittable.get(), engine);
        }
        if (value instanceof Map<?, ?> || value instanceof Collection<?> || value instanceof Object[]) {
            Collection<?> parts = value instanceof Map<?, ?> map ? map.values() : ListShape.elementsOf(value);
            return parts.stream().anyMatch(part -> holdsSecret(part, engine));
        }
        if (value == null || value.getClass().getClassLoader() == null) {
            return false;
        }
        Slot slot = engine.bindValue(value).slot();
        return Shapes.holdsSecret(slot)
                || (slot.shape() instanceof ObjectShape object
                        && object.members().stream().anyMatch(member -> holdsSecret(member.valueIn(value), engine)));
    }
}
