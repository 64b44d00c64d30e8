package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.model.AnyShape;
import dev.typedcodec.internal.model.ConvertedShape;
import dev.typedcodec.internal.model.CustomShape;
import dev.typedcodec.internal.model.ForeignShape;
import dev.typedcodec.internal.model.ListShape;
import dev.typedcodec.internal.model.MapShape;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.OmittableShape;
import dev.typedcodec.internal.model.OptionalShape;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.SplitShape;
import dev.typedcodec.internal.model.UnionShape;
import dev.typedcodec.spi.Rejection;
import dev.typedcodec.type.Omittable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes a finished value apart by its model. */
record ValueParts(Engine engine, Member.Trait wanted) {

    /**
     * A value inside another.
     *
     * @param key {@code null} if it stands in the same place on the wire
     */
    record Part(@Nullable String key, Slot slot, @Nullable Object value) {}

    List<Part> of(Slot slot, Object value) {
        return of(slot.shape(), slot, value);
    }

    /** The shape that says most about a value's parts. */
    static Shape structureOf(Shape shape) {
        if (shape instanceof SplitShape split) {
            Shape reading = structureOf(split.reading());
            return reading instanceof ObjectShape
                            || structureOf(split.writing()).slots().isEmpty()
                    ? reading
                    : structureOf(split.writing());
        }
        if (shape instanceof CustomShape custom && custom.delegate() != null) {
            return structureOf(custom.delegate());
        }
        return shape instanceof ForeignShape foreign && foreign.container() != null ? foreign.container() : shape;
    }

    private List<Part> of(Shape declared, Slot slot, Object value) {
        Shape shape = structureOf(declared);
        List<Part> parts = new ArrayList<>();
        if (shape instanceof ObjectShape object) {
            addMembers(object, value, parts);
        } else if (shape instanceof ListShape list
                && (value instanceof Collection<?> || value.getClass().isArray())) {
            // Any other Iterable may give its elements only once.
            ListShape.elementsOf(value)
                    .forEach(element -> parts.add(new Part(Integer.toString(parts.size()), list.element(), element)));
        } else if (shape instanceof MapShape map) {
            KeyAdapter keys = new KeyAdapter(engine.adapter(map.key()));
            ((Map<?, ?>) value).forEach((key, entry) -> {
                String name = key == null ? "null" : nameOf(key, keys, map, parts.size() / 2);
                parts.add(new Part(name, map.key(), key));
                parts.add(new Part(name, map.value(), entry));
            });
        } else if (shape instanceof UnionShape union) {
            addVariant(union, value, parts);
        } else if (shape instanceof ConvertedShape converted && converted.canEncode()) {
            parts.add(new Part(null, converted.wire(), converted.encoder().apply(value)));
        } else if (shape instanceof OptionalShape optional && OptionalShape.unwrap(value) != null) {
            parts.add(new Part(null, optional.value(), OptionalShape.unwrap(value)));
        } else if (shape instanceof OmittableShape omittable
                && value instanceof Omittable<?> given
                && !given.isOmitted()) {
            parts.add(new Part(null, omittable.value(), given.get()));
        } else if (shape instanceof AnyShape && slot.type().raw() == Object.class && value.getClass() != Object.class) {
            parts.add(new Part(null, engine.bindValue(value).slot(), value));
        }
        return parts;
    }

    /** A key that is no scalar has no text of ours, so its entry goes by its position. */
    private static String nameOf(Object key, KeyAdapter keys, MapShape map, int position) {
        Shape shape = map.key().wireShape();
        try {
            return shape instanceof ForeignShape ? Integer.toString(position) : map.shown(keys.write(key));
        } catch (Rejection notScalar) {
            return Integer.toString(position);
        }
    }

    private void addMembers(ObjectShape object, Object owner, List<Part> parts) {
        int position = 0;
        for (Member member : object.members()) {
            String key = object.definition().tuple()
                    ? Integer.toString(position)
                    : member.key().name();
            position += member.is(Member.Trait.READ) || member.is(Member.Trait.WRITTEN) ? 1 : 0;
            Object value = member.is(wanted) ? member.valueIn(owner) : Member.ABSENT;
            if (value != Member.ABSENT) {
                parts.add(new Part(member.is(Member.Trait.REST) ? null : key, member.slot(), value));
            }
        }
    }

    private static void addVariant(UnionShape union, Object value, List<Part> parts) {
        UnionShape.Variant variant = union.variantOf(value);
        if (variant != null) {
            String key = switch (union.tagging().style()) {
                case WRAPPER_OBJECT -> variant.name();
                case WRAPPER_ARRAY -> "1";
                default -> null;
            };
            parts.add(new Part(key, variant.slot(), value));
        }
    }
}
