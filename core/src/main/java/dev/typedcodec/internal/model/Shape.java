package dev.typedcodec.internal.model;

import java.util.List;

/**
 * How the values of a type look on the wire. The shapes that can recur ({@link ObjectShape}, {@link UnionShape} and
 * {@link ConvertedShape}) are compared by identity, and are filled in once, before anything else sees them.
 */
public sealed interface Shape
        permits AnyShape,
                ConvertedShape,
                CustomShape,
                EnumShape,
                ForeignShape,
                ListShape,
                MapShape,
                ObjectShape,
                OmittableShape,
                OpaqueShape,
                OptionalShape,
                PatchShape,
                ScalarShape,
                SplitShape,
                UnionShape {

    /** The slots directly inside this shape. */
    default List<Slot> slots() {
        return List.of();
    }
}
