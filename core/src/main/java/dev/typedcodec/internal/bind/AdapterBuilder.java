package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.bind.scalar.EnumAdapter;
import dev.typedcodec.internal.bind.scalar.LenientAdapter;
import dev.typedcodec.internal.bind.scalar.ScalarAdapters;
import dev.typedcodec.internal.model.AnyShape;
import dev.typedcodec.internal.model.ConvertedShape;
import dev.typedcodec.internal.model.CustomShape;
import dev.typedcodec.internal.model.EnumShape;
import dev.typedcodec.internal.model.ForeignShape;
import dev.typedcodec.internal.model.ListShape;
import dev.typedcodec.internal.model.MapShape;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.OmittableShape;
import dev.typedcodec.internal.model.OpaqueShape;
import dev.typedcodec.internal.model.OptionalShape;
import dev.typedcodec.internal.model.PatchShape;
import dev.typedcodec.internal.model.ScalarShape;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.SplitShape;
import dev.typedcodec.internal.model.UnionShape;
import dev.typedcodec.option.Coercion;
import dev.typedcodec.problem.DefinitionException;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Output;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Makes the adapters of a slot and of all below it. It is used by one thread, and then dropped. */
final class AdapterBuilder {

    private final Engine engine;
    private final boolean compiling;
    private final Map<Shape, Adapter<Object>> known;
    private final Map<Shape, Adapter<Object>> made = new IdentityHashMap<>();

    /** If {@code compiling}, objects and lists get adapters that are made for them alone. */
    AdapterBuilder(Engine engine, Map<Shape, Adapter<Object>> known, boolean compiling) {
        this.compiling = compiling;
        this.engine = engine;
        this.known = known;
    }

    Engine engine() {
        return engine;
    }

    void publish() {
        made.forEach(known::putIfAbsent);
    }

    SlotAdapter slot(Slot slot) {
        return SlotAdapter.of(slot, shape(slot.shape(), slot), engine);
    }

    private Adapter<Object> shape(Shape shape, Slot slot) {
        if (!(shape instanceof ObjectShape || shape instanceof UnionShape || shape instanceof ConvertedShape)) {
            Adapter<Object> adapter = erase(create(shape, slot));
            boolean scalar = shape instanceof ScalarShape || shape instanceof EnumShape;
            return scalar && slot.scope().coercion() == Coercion.LENIENT ? new LenientAdapter(adapter) : adapter;
        }
        Adapter<Object> adapter = made.getOrDefault(shape, known.get(shape));
        if (adapter == null) {
            made.put(shape, new LateAdapter<>(() -> Objects.requireNonNull(made.get(shape))));
            adapter = erase(create(shape, slot));
            made.put(shape, adapter);
        }
        return adapter;
    }

    private Adapter<?> create(Shape shape, Slot slot) {
        if (shape instanceof ScalarShape scalar) {
            return ScalarAdapters.of(scalar);
        } else if (shape instanceof EnumShape constants) {
            return new EnumAdapter(constants);
        } else if (shape instanceof ObjectShape object) {
            ObjectRules rules = new ObjectRules(object, this);
            if (object.definition().tuple()) {
                return new TupleAdapter(rules);
            }
            return compiling ? ObjectCompiler.compile(new ObjectAdapter(rules)) : new ObjectAdapter(rules);
        } else if (shape instanceof ListShape list) {
            ListAdapter plain = ListAdapter.of(list, slot(list.element()), slot);
            return compiling ? ListCompiler.compile(plain) : plain;
        } else if (shape instanceof MapShape map) {
            return new MapAdapter(map, new KeyAdapter(slot(map.key())), slot(map.value()));
        } else if (shape instanceof UnionShape union) {
            return UnionAdapter.of(union, this);
        } else if (shape instanceof ConvertedShape converted) {
            return new ConvertedAdapter(converted, slot(converted.wire()));
        } else if (shape instanceof OptionalShape optional) {
            return new OptionalAdapter(optional, slot(optional.value()));
        } else if (shape instanceof OmittableShape omittable) {
            return new OmittableAdapter(slot(omittable.value()));
        } else if (shape instanceof PatchShape patch) {
            return engine.wiring().patchAdapter(engine, patch);
        } else if (shape instanceof AnyShape any) {
            return any.type() == Object.class ? new AnyAdapter(any, this) : new JsonNodeAdapter(any.type());
        } else if (shape instanceof CustomShape custom) {
            return new GuardedAdapter(erase(custom.adapter()));
        } else if (shape instanceof ForeignShape foreign) {
            return new ForeignAdapter(foreign, slot, engine);
        } else if (shape instanceof SplitShape split) {
            return new SplitAdapter(shape(split.reading(), slot), shape(split.writing(), slot));
        }
        return new OpaqueAdapter(((OpaqueShape) shape).reason());
    }

    @SuppressWarnings("unchecked") // The model pairs each adapter only with values of its own type.
    private static Adapter<Object> erase(Adapter<?> adapter) {
        return (Adapter<Object>) adapter;
    }

    private record SplitAdapter(Adapter<Object> reading, Adapter<Object> writing) implements Adapter<Object> {

        @Override
        public Object read(Input in) {
            return reading.read(in);
        }

        @Override
        public void write(Output out, Object value) {
            writing.write(out, value);
        }
    }

    private record OpaqueAdapter(String reason) implements Adapter<Object> {

        @Override
        public Object read(Input in) {
            throw new DefinitionException(List.of(reason));
        }

        @Override
        public void write(Output out, Object value) {
            throw new DefinitionException(List.of(reason));
        }
    }
}
