package dev.typedcodec.internal.bind;

import dev.typedcodec.annotation.Default;
import dev.typedcodec.internal.model.DefaultValue;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.Scope;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Shapes;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.TypeUse;
import dev.typedcodec.internal.model.read.Linker;
import dev.typedcodec.internal.model.read.ModelReader;
import dev.typedcodec.internal.text.Printable;
import dev.typedcodec.problem.DefinitionException;
import dev.typedcodec.problem.Problem;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Rejection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The caches of an engine. Threads that ask for a new type at the same time each work it out, and one result is kept. */
final class Bindings implements Linker {

    /** Set while defaults are tried, which runs constructors, which may ask for their own codec. */
    private static final ThreadLocal<@Nullable Boolean> VERIFYING = new ThreadLocal<>();

    private final Engine engine;
    private final Map<Root, Binding> roots = new ConcurrentHashMap<>();
    private final Map<Object, Shape> shapes = new ConcurrentHashMap<>();
    private final Map<Shape, Adapter<Object>> adapters = new ConcurrentHashMap<>();
    private final Map<Shape, Adapter<Object>> compiled = new ConcurrentHashMap<>();
    private final Map<Slot, SlotAdapter> slots = Collections.synchronizedMap(new IdentityHashMap<>());

    Bindings(Engine engine) {
        this.engine = engine;
    }

    Binding bind(TypeUse type, Scope scope) {
        return bind(new Root(type, scope, false));
    }

    Binding bindArgument(TypeUse type, Scope scope) {
        return bind(new Root(type, scope, true));
    }

    private Binding bind(Root root) {
        Binding known = roots.get(root);
        if (known != null) {
            return known;
        }
        ModelReader model = new ModelReader(engine.settings(), this, shapes);
        Slot slot = root.argument ? model.argument(root.type, root.scope) : model.root(root.type, root.scope);
        boolean nested = VERIFYING.get() != null;
        if (!nested) {
            verify(model);
        }
        if (!model.mistakes().isEmpty()) {
            throw new DefinitionException(model.mistakes());
        }
        Binding binding = new Binding(engine, slot, adapter(slot), new LateAdapter<>(() -> compile(slot)));
        if (nested) {
            return binding;
        }
        model.publish();
        return Objects.requireNonNullElse(roots.putIfAbsent(root, binding), binding);
    }

    SlotAdapter adapter(Slot slot) {
        SlotAdapter adapter = slots.get(slot);
        if (adapter == null) {
            AdapterBuilder builder = new AdapterBuilder(engine, adapters, false);
            adapter = builder.slot(slot);
            builder.publish();
            slots.put(slot, adapter);
        }
        return adapter;
    }

    @Override
    public Adapter<@Nullable Object> lateAdapter(Slot slot) {
        return new LateAdapter<>(() -> adapter(slot));
    }

    @Override
    public @Nullable Object readText(Slot slot, String text) {
        return DefaultSource.read(adapter(slot), engine.wiring().literalText(text, engine.limits()), engine);
    }

    private SlotAdapter compile(Slot slot) {
        if (!CompiledAdapter.POSSIBLE || !engine.settings().compile) {
            return adapter(slot);
        }
        AdapterBuilder builder = new AdapterBuilder(engine, compiled, true);
        SlotAdapter adapter = builder.slot(slot);
        builder.publish();
        return adapter;
    }

    private void verify(ModelReader model) {
        VERIFYING.set(true);
        try {
            model.verify();
            for (Shape shape : model.newShapes()) {
                if (shape instanceof ObjectShape object) {
                    object.members().forEach(member -> verifyDefault(member, model));
                }
            }
        } finally {
            VERIFYING.remove();
        }
    }

    private void verifyDefault(Member member, ModelReader model) {
        DefaultValue given = member.defaultValue();
        boolean declared = !(given instanceof DefaultValue.Supplied)
                || member.slot().type().annotations().has(Default.class);
        if (given == null || !declared) {
            return;
        }
        String shown = given instanceof DefaultValue.Text text && !Shapes.holdsSecret(member.slot())
                ? "the default " + Printable.quote(text.text())
                : "the default";
        try {
            engine.defaultOf(member);
        } catch (Rejection rejection) {
            for (Problem problem : rejection.problems()) {
                String at = problem.pointer().isEmpty() ? " " : " at " + problem.pointer() + " ";
                model.mistake(member.place(), shown + at + problem.message());
            }
        } catch (StackOverflowError e) {
            model.mistake(member.place(), shown + " needs itself in order to be made");
        } catch (RuntimeException e) {
            // Where other mistakes are known, this is one of their effects.
            if (model.mistakes().isEmpty()) {
                model.mistake(member.place(), shown + " cannot be made: " + e);
            }
        }
    }

    private record Root(TypeUse type, Scope scope, boolean argument) {}
}
