package dev.typedcodec.internal.overlay;

import dev.typedcodec.internal.model.AnyShape;
import dev.typedcodec.internal.model.DateSpelling;
import dev.typedcodec.internal.model.EnumShape;
import dev.typedcodec.internal.model.ListShape;
import dev.typedcodec.internal.model.MapShape;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.Scalar;
import dev.typedcodec.internal.model.ScalarShape;
import dev.typedcodec.internal.model.Scope;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.Tagging;
import dev.typedcodec.internal.model.TypeUse;
import dev.typedcodec.internal.model.UnionShape;

/** How the layers of a place combine. */
public enum Form {
    /** The highest layer wins. */
    SCALAR,
    /** Key by key: a record, a map or a variant. */
    KEYS,
    /** A whole list replaces the lower ones, and an index changes one element. */
    LIST,
    /** The model does not say, so the values decide. */
    OPEN;

    /** The place of whatever lies inside an {@link #OPEN} one. It belongs to no engine, and so has no adapter. */
    public static final Slot UNTYPED =
            Slot.plain(TypeUse.of(Object.class), new AnyShape(Object.class, Scope.STANDARD, null), Scope.STANDARD);

    /** The place of a variant's name. */
    static final Slot NAME =
            Slot.plain(TypeUse.of(String.class), new ScalarShape(Scalar.STRING, DateSpelling.ISO), Scope.STANDARD);

    public static Form of(Slot slot) {
        Shape shape = slot.wireShape();
        if (shape instanceof ObjectShape object) {
            return object.definition().tuple() ? LIST : KEYS;
        }
        if (shape instanceof UnionShape union) {
            return union.tagging().style() == Tagging.Style.WRAPPER_ARRAY ? LIST : KEYS;
        }
        if (shape instanceof MapShape || shape instanceof ListShape) {
            return shape instanceof MapShape ? KEYS : LIST;
        }
        MergingAdapter own = MergingAdapter.of(slot);
        return shape instanceof ScalarShape || shape instanceof EnumShape || (own != null && own.isScalar())
                ? SCALAR
                : OPEN;
    }

    /** Whether a value reads best on one line: a tuple, or a list of scalars or of lists of them. */
    static boolean readsAsOne(Shape shape) {
        if (shape instanceof ListShape list) {
            return isFlat(list) || (list.element().wireShape() instanceof ListShape inner && isFlat(inner));
        }
        return shape instanceof ObjectShape object && object.definition().tuple();
    }

    private static boolean isFlat(ListShape list) {
        return of(list.element()) == SCALAR;
    }
}
