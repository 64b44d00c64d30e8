package dev.typedcodec.internal.schema;

import dev.typedcodec.internal.bind.Engine;
import dev.typedcodec.internal.bind.PlainOutput;
import dev.typedcodec.internal.model.AnyShape;
import dev.typedcodec.internal.model.ConvertedShape;
import dev.typedcodec.internal.model.CustomShape;
import dev.typedcodec.internal.model.Documentation;
import dev.typedcodec.internal.model.EnumShape;
import dev.typedcodec.internal.model.ForeignShape;
import dev.typedcodec.internal.model.ListShape;
import dev.typedcodec.internal.model.MapShape;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.OmittableShape;
import dev.typedcodec.internal.model.OpaqueShape;
import dev.typedcodec.internal.model.PatchShape;
import dev.typedcodec.internal.model.ScalarShape;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.SplitShape;
import dev.typedcodec.internal.model.TypeUse;
import dev.typedcodec.internal.model.UnionShape;
import dev.typedcodec.spi.Rejection;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Gives the schema of any slot.
 *
 * @param secret whether the slot is part of a secret, so that no value of it may be shown
 */
record SchemaWriter(Engine engine, Definitions definitions, View view, boolean secret) {
    SchemaWriter(Engine engine, Definitions definitions, View view) {
        this(engine, definitions, view, false);
    }

    Schema of(Slot slot) {
        Schema schema = present(slot);
        return acceptsNull(slot) ? schema.orNull() : schema;
    }

    /** The schema of the slot's values other than {@code null}. */
    Schema present(Slot outer) {
        Slot slot = outer.unwrapped();
        SchemaWriter writer = inside(outer);
        Schema schema = writer.of(slot.shape(), slot);
        ConstraintKeywords.add(schema, slot, writer);
        return view == View.CONFIGURATION ? TypedSpellings.widen(schema, slot) : schema;
    }

    /** The writer for what a slot holds. */
    SchemaWriter inside(Slot slot) {
        return new SchemaWriter(
                engine,
                definitions,
                view,
                secret || slot.secret() || slot.unwrapped().secret());
    }

    /** The writer for a value that an overlay replaces as a whole. */
    SchemaWriter whole() {
        return view == View.PATCH ? new SchemaWriter(engine, definitions, View.DOCUMENT, secret) : this;
    }

    boolean generatesCode() {
        return definitions.audience().generatesCode();
    }

    Schema define(TypeUse type, List<?> usage, Supplier<Schema> definition) {
        return definitions.refer(type, view == View.PATCH ? "Patch" : "", List.of(view, secret, usage), definition);
    }

    /** A value as it is written, or {@code null} if it cannot be. */
    @Nullable
    Object plain(Slot slot, @Nullable Object value) {
        PlainOutput out = new PlainOutput(engine.limits());
        try {
            engine.adapter(slot).write(out, value);
            return out.root();
        } catch (Rejection unwritable) {
            return null;
        }
    }

    static boolean acceptsNull(Slot slot) {
        return slot.nullable()
                || (slot.shape() instanceof OmittableShape omittable && acceptsNull(omittable.value()))
                || (slot.shape() instanceof AnyShape any && any.type() != Object.class);
    }

    private Schema of(Shape shape, Slot slot) {
        if (shape instanceof ScalarShape scalar) {
            return ScalarSchemas.of(scalar, generatesCode());
        }
        if (shape instanceof EnumShape constants) {
            return ScalarSchemas.of(constants, generatesCode());
        }
        if (shape instanceof ListShape list) {
            return Schema.ofType("array").with("items", whole().of(list.element()));
        }
        if (shape instanceof MapShape map) {
            // A patch may remove any key, even one that the map could not hold, and configuration relaxes their
            // spelling.
            return Schema.ofType("object")
                    .with("propertyNames", view == View.DOCUMENT ? ScalarSchemas.asKey(present(map.key())) : null)
                    .with("additionalProperties", entryOf(map));
        }
        if (shape instanceof ObjectShape object) {
            return new ObjectSchemas(object.definition().tuple() ? whole() : this).refer(object);
        }
        if (shape instanceof UnionShape union) {
            return new UnionSchemas(this, union).refer();
        }
        return indirect(shape, slot);
    }

    Schema entryOf(MapShape map) {
        return view == View.PATCH ? present(map.value()).orNull() : of(map.value());
    }

    private Schema indirect(Shape shape, Slot slot) {
        if (shape instanceof ConvertedShape converted) {
            return converted(converted);
        }
        if (shape instanceof PatchShape patch) {
            return new SchemaWriter(engine, definitions, View.PATCH, secret).present(patch.target());
        }
        if (shape instanceof SplitShape split) {
            return split(split, slot);
        }
        if (shape instanceof CustomShape custom && custom.delegate() != null) {
            return of(custom.delegate(), slot);
        }
        if (shape instanceof ForeignShape || shape instanceof CustomShape) {
            return definitions.audience().foreign(slot);
        }
        return generatesCode() ? Schema.any() : Schema.notNull();
    }

    private Schema converted(ConvertedShape shape) {
        Supplier<Schema> wire = () ->
                Remarks.add(present(shape.wire()), Documentation.of(shape.type().raw()));
        Shape inner = shape.wire().wireShape();
        return inner instanceof ScalarShape || inner instanceof EnumShape
                ? wire.get()
                : define(shape.type(), List.of(shape.wire().type(), shape.wire().scope()), wire);
    }

    private Schema split(SplitShape split, Slot slot) {
        if (split.reading() instanceof OpaqueShape) {
            return of(split.writing(), slot);
        }
        Schema reading = of(split.reading(), slot);
        return split.writing() instanceof OpaqueShape || view.isOverlay() || generatesCode()
                ? reading
                : Schema.anyOf(List.of(reading, of(split.writing(), slot)));
    }
}
