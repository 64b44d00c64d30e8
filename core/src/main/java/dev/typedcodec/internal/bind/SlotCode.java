package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.bind.emit.Body;
import dev.typedcodec.internal.bind.emit.Body.Local;
import dev.typedcodec.internal.model.EnumShape;
import dev.typedcodec.internal.model.ListShape;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.Scalar;
import dev.typedcodec.internal.model.ScalarShape;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.check.Check;
import dev.typedcodec.option.Coercion;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Output;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** The code that reads or writes one slot inside a compiled adapter. */
final class SlotCode {

    /** The scalars that an input and an output have a method for, by that method's name and type. */
    private static final Map<Scalar, Direct> DIRECT = Map.of(
            Scalar.INT, new Direct("Int", int.class),
            Scalar.LONG, new Direct("Long", long.class),
            Scalar.DOUBLE, new Direct("Double", double.class),
            Scalar.FLOAT, new Direct("Float", float.class),
            Scalar.BOOLEAN, new Direct("Boolean", boolean.class),
            Scalar.STRING, new Direct("String", String.class),
            Scalar.DECIMAL, new Direct("BigDecimal", BigDecimal.class));

    private final SlotAdapter adapter;
    private final Class<?> raw;
    private final @Nullable Direct direct;

    SlotCode(SlotAdapter adapter) {
        Slot slot = adapter.slot();
        this.adapter = adapter;
        this.raw = slot.type().raw();
        this.direct = slot.shape() instanceof ScalarShape scalar && raw != CharSequence.class
                ? DIRECT.get(scalar.scalar())
                : null;
    }

    /** The type of a variable that holds the slot's value. */
    Class<?> type() {
        return raw.isPrimitive() ? raw : Object.class;
    }

    /** Leaves the value on the stack, as {@link #type()}. */
    void read(Body body, Local in) {
        Slot slot = adapter.slot();
        Shape shape = slot.shape();
        boolean neverGivesNull = shape instanceof ScalarShape
                || shape instanceof EnumShape
                || shape instanceof ObjectShape
                || shape instanceof ListShape;
        if (slot.secret() || !neverGivesNull) {
            body.constant(adapter, SlotAdapter.class).load(in).call(SlotAdapter.class, "read", Input.class);
        } else if (raw.isPrimitive() && slot.requiredMessage() == null && isDirect()) {
            // The input refuses null in the same words as the slot would.
            readPresent(body, in);
            return;
        } else {
            body.load(in)
                    .call(Input.class, "readNull")
                    .either(
                            Opcodes.IFNE,
                            () -> body.box(readPresent(body, in)),
                            () -> body.constant(adapter, SlotAdapter.class)
                                    .load(in)
                                    .call(SlotAdapter.class, "nullValue", Input.class));
        }
        body.unbox(raw);
    }

    /** Writes the value that a variable holds. */
    void write(Body body, Local out, Local value) {
        if (value.type().isPrimitive()) {
            writePresent(body, out, value);
            return;
        }
        body.load(value)
                .either(
                        Opcodes.IFNULL,
                        () -> writePresent(body, out, value),
                        () -> body.constant(adapter, SlotAdapter.class)
                                .load(out, value)
                                .call(SlotAdapter.class, "write", Output.class, Object.class));
    }

    private boolean isDirect() {
        return direct != null && adapter.slot().scope().coercion() == Coercion.STRICT;
    }

    /** Leaves a checked value on the stack, and gives its type there. */
    private Class<?> readPresent(Body body, Local in) {
        Class<?> type = Object.class;
        if (direct != null && isDirect()) {
            body.load(in).call(Input.class, "read" + direct.name);
            type = direct.type;
        } else {
            body.constant(adapter.adapter(), Adapter.class).load(in).call(Adapter.class, "read", Input.class);
        }
        if (adapter.check() != null) {
            Local value = body.keep(type);
            check(body, in, value);
            body.load(value);
        }
        return type;
    }

    /** Asks each check's shortcut, and the slot itself unless all of them are sure. */
    private void check(Body body, Local in, Local value) {
        Class<?> type = value.type();
        Label unsure = new Label();
        Label passed = new Label();
        for (Check check : adapter.slot().checks()) {
            body.constant(check, Check.class).load(value);
            if (type == int.class || type == long.class) {
                body.op(type == int.class ? Opcodes.I2L : Opcodes.NOP).call(Check.class, "passes", long.class);
            } else if (type == float.class || type == double.class) {
                body.op(type == float.class ? Opcodes.F2D : Opcodes.NOP).call(Check.class, "passes", double.class);
            } else {
                body.box(type).call(Check.class, "passes", Object.class);
            }
            body.jump(Opcodes.IFEQ, unsure);
        }
        body.jump(Opcodes.GOTO, passed).mark(unsure);
        body.constant(adapter, SlotAdapter.class).load(value).box(type).load(in);
        body.call(SlotAdapter.class, "checked", Object.class, Input.class)
                .op(Opcodes.POP)
                .mark(passed);
    }

    private void writePresent(Body body, Local out, Local value) {
        if (direct == null) {
            body.constant(adapter.adapter(), Adapter.class).load(out, value).box(value.type());
            body.call(Adapter.class, "write", Output.class, Object.class);
            return;
        }
        body.load(out, value);
        if (!direct.type.isPrimitive()) {
            body.cast(direct.type);
        } else if (!value.type().isPrimitive()) {
            body.unbox(direct.type);
        }
        body.call(Output.class, "write" + direct.name, direct.type);
    }

    private record Direct(String name, Class<?> type) {}
}
