package dev.typedcodec.internal.overlay;

import dev.typedcodec.internal.bind.Engine;
import dev.typedcodec.internal.format.flat.Segment;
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
import dev.typedcodec.internal.text.Printable;
import dev.typedcodec.type.Omittable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides which values may not be shown. */
public final class Secrecy {

    private static final Pattern SEPARATOR = Pattern.compile("[:\\s]");

    /** Each try follows the path from its start. */
    private static final int MOST_STEPS_TRIED = 4;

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
        return (Form.of(slot) == Form.OPEN || Form.readsAsOne(shape)) && Shapes.holdsSecret(slot);
    }

    /** Whether the keys of a map, or those that no member of an object has, are secret. */
    static boolean hidesKeys(Shape shape) {
        Shape keyed = shape instanceof ObjectShape object ? ObjectMerge.restOf(object) : shape;
        return keyed instanceof MapShape map && map.key().secret();
    }

    /**
     * A path without the secret that has slipped into it for want of an "=", as in {@code password:hunter2}. Any other
     * path is given back as it is.
     */
    public static List<Segment> withoutSlippedValue(Slot root, List<Segment> steps, LayerSource source) {
        int tried = 0;
        for (int i = 0; i < steps.size() && tried < MOST_STEPS_TRIED; i++) {
            String key = steps.get(i).key();
            Matcher separator = SEPARATOR.matcher(key);
            if (!separator.find()) {
                continue;
            }
            tried++;
            if (!routesOf(root, steps.subList(0, i + 1), source).exist()) {
                List<Segment> shown = new ArrayList<>(steps.subList(0, i));
                shown.add(Segment.key(key.substring(0, separator.start())));
                if (!routesOf(root, shown, source).touchSecret()) {
                    return steps;
                }
                shown.set(i, new Segment(key.substring(0, separator.end()) + Printable.MASK, Segment.Form.NAME));
                return shown;
            }
        }
        return steps;
    }

    private static Routes routesOf(Slot root, List<Segment> steps, LayerSource source) {
        return new Routes(root, Layer.at(steps, new Removal(source, null)));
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
