package dev.typedcodec.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Questions about all that can be reached from a slot. */
public final class Shapes {

    private Shapes() {}

    /** The slot and every slot below it. A shape that recurs is entered once. */
    public static List<Slot> reachable(Slot root) {
        List<Slot> slots = new ArrayList<>(List.of(root));
        Set<Shape> entered = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int i = 0; i < slots.size(); i++) {
            if (entered.add(slots.get(i).shape())) {
                slots.addAll(slots.get(i).shape().slots());
            }
        }
        return slots;
    }

    /** Whether a value of this slot may have a secret anywhere in it. */
    public static boolean holdsSecret(Slot root) {
        return reachable(root).stream().anyMatch(Slot::secret);
    }

    /** Whether nothing in a value of this slot can be changed, so that it is safe to share. */
    public static boolean isImmutable(Slot root) {
        return reachable(root).stream().map(Slot::shape).allMatch(Shapes::isImmutable);
    }

    private static boolean isImmutable(Shape shape) {
        return (shape instanceof ScalarShape scalar && !scalar.scalar().isMutable())
                || (shape instanceof ListShape list && !list.modifiable())
                || (shape instanceof MapShape map && !map.modifiable())
                || (shape instanceof ObjectShape object && isPlainRecord(object.definition()))
                || shape instanceof EnumShape
                || shape instanceof UnionShape
                || shape instanceof OptionalShape
                || shape instanceof OmittableShape;
    }

    private static boolean isPlainRecord(ObjectShape.Definition object) {
        return object.immutable()
                && object.members().stream()
                        .noneMatch(member -> member.defaultValue() instanceof DefaultValue.Supplied);
    }
}
