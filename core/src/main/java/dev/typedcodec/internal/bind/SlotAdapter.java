package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.Nodes;
import dev.typedcodec.internal.bind.tree.TreeInput;
import dev.typedcodec.internal.bind.tree.ValueNode;
import dev.typedcodec.internal.model.AnyShape;
import dev.typedcodec.internal.model.EnumShape;
import dev.typedcodec.internal.model.OmittableShape;
import dev.typedcodec.internal.model.PatchShape;
import dev.typedcodec.internal.model.ScalarShape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.check.BothChecks;
import dev.typedcodec.internal.model.check.Check;
import dev.typedcodec.internal.model.check.Wording;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.problem.Problem;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Output;
import dev.typedcodec.spi.Rejection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Applies what a place asks of any value: nullness, constraints and secrecy.
 *
 * @param adapter the adapter of the slot's shape
 * @param check all of the slot's checks as one
 * @param seesNull whether the shape's adapter deals with {@code null} itself
 */
record SlotAdapter(
        Slot slot, Adapter<Object> adapter, @Nullable Check check, boolean seesNull, Engine engine)
        implements Adapter<@Nullable Object> {

    static SlotAdapter of(Slot slot, Adapter<Object> adapter, Engine engine) {
        boolean seesNull = slot.shape() instanceof OmittableShape
                || (slot.shape() instanceof PatchShape patch
                        && !slot.nullable()
                        && patch.target().shape() instanceof AnyShape)
                || (slot.shape() instanceof AnyShape && slot.type().raw() == JsonNode.class);
        return new SlotAdapter(slot, adapter, BothChecks.all(slot.checks()), seesNull, engine);
    }

    /** This is on the stack several times for each level of the input, so what is rare is kept out of its frame. */
    @Override
    public @Nullable Object read(Input in) {
        Adapter<Object> reader = readerFor(in);
        return reader == null ? readSpecial(in) : finish(!seesNull && in.readNull() ? null : reader.read(in), in);
    }

    @Override
    public void write(Output out, @Nullable Object value) {
        if (value != null) {
            adapter.write(out, value);
        } else if (slot.mayWriteNull()) {
            out.writeNull();
        } else {
            throw refusedNull(slot, null);
        }
    }

    /** What {@code null}, or an absent value, becomes. */
    @Nullable
    Object nullValue(Input in) {
        if (!slot.nullable()) {
            throw refusedNull(slot, in.origin());
        }
        if (check != null && check.seesNull()) {
            throwIfAny(check.testNull(), in);
        }
        return slot.nullValue();
    }

    Object checked(Object value, Input in) {
        if (check != null) {
            List<Problem> problems = check.test(value);
            if (!problems.isEmpty()) {
                throw Secrets.hide(slot, value, engine, Failures.of(problems, in.origin()));
            }
        }
        return value;
    }

    static Rejection refusedNull(Slot slot, @Nullable Origin origin) {
        Wording wording = slot.requiredMessage();
        return Rejection.of(Code.NULL, wording == null ? "must not be null" : wording.messageFor(null), origin);
    }

    /**
     * Goes past the adapters that would only hand nodes on, since each costs stack at every level of the input. There is
     * none for a secret, for a value that is finished already, or for a blank that stands for {@code null}.
     */
    private @Nullable Adapter<Object> readerFor(Input in) {
        if (slot.secret()
                || (in instanceof TreeInput tree
                        && (tree.peekNode() instanceof ValueNode || BlankFields.isNull(slot, tree)))) {
            return null;
        }
        Adapter<Object> target = adapter instanceof LateAdapter<Object> late ? late.target() : adapter;
        return in instanceof TreeInput && target instanceof CompiledAdapter compiled ? compiled.plain : target;
    }

    private @Nullable Object readSpecial(Input source) {
        if (source instanceof TreeInput tree && tree.peekNode() instanceof ValueNode given && takes(given)) {
            return taken(given.value(), given.origin());
        }
        if (source instanceof TreeInput tree && BlankFields.isNull(slot, tree)) {
            return nullValue(source);
        }
        Node node = Nodes.buffer(source);
        Input in = source instanceof TreeInput ? source : TreeInput.of(node, source);
        try {
            return finish(!seesNull && in.readNull() ? null : adapter.read(in), in);
        } catch (Rejection rejection) {
            throw slot.secret() ? Secrets.of(node).hideIn(rejection) : rejection;
        }
    }

    private @Nullable Object finish(@Nullable Object value, Input in) {
        return value == null ? nullValue(in) : checked(value, in);
    }

    private @Nullable Object taken(@Nullable Object given, @Nullable Origin origin) {
        Object value = given == null ? slot.nullValue() : given;
        Rejection rejection = engine.check(slot, value);
        if (rejection != null) {
            throw origin == null || rejection.isFatal() ? rejection : Failures.of(rejection.problems(), origin);
        }
        return value;
    }

    private boolean takes(ValueNode given) {
        Object value = given.value();
        if (value == null || !slot.type().boxed().isInstance(value)) {
            return value == null;
        }
        return given.isCarried()
                || slot.shape() instanceof EnumShape
                || (slot.shape() instanceof ScalarShape scalar
                        && !scalar.scalar().isMutable());
    }

    private static void throwIfAny(List<Problem> problems, Input in) {
        if (!problems.isEmpty()) {
            throw Failures.of(problems, in.origin());
        }
    }
}
