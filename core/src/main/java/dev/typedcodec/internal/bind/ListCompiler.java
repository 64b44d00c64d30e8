package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.bind.emit.Body;
import dev.typedcodec.internal.bind.emit.Body.Local;
import dev.typedcodec.internal.bind.emit.HiddenClass;
import dev.typedcodec.internal.model.ListShape;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Output;
import dev.typedcodec.spi.Rejection;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Makes the adapter of one list, so that the call to its element's adapter has one target, and primitives stay bare. */
final class ListCompiler {

    private static final int FIRST_CAPACITY = 2;
    private static final int SECOND_CAPACITY = 12;

    private final ListAdapter plain;
    private final SlotCode element;
    private final Class<?> array;

    private ListCompiler(ListAdapter plain) {
        this.plain = plain;
        this.element = new SlotCode(plain.element());
        this.array = element.type().arrayType();
    }

    static Adapter<?> compile(ListAdapter plain) {
        ListCompiler compiler = new ListCompiler(plain);
        HiddenClass compiled =
                CompiledAdapter.subclass("ListOf" + plain.element().slot());
        compiled.method("read", CompiledAdapter.READ, compiler::read);
        compiled.method(
                "write",
                CompiledAdapter.WRITE,
                compiler.element.type().isPrimitive() ? compiler::writeArray : compiler::writeAll);
        return (CompiledAdapter) compiled.instantiate(Adapter.class, plain);
    }

    /** Pairs, such as coordinates, are common enough to get an array that needs no trimming. */
    static int capacityAfter(int size) {
        return size == FIRST_CAPACITY ? SECOND_CAPACITY : 2 * size;
    }

    private void read(Body body) {
        CompiledAdapter.leaveNodesTo(plain, body);
        Local in = body.parameter(0);
        body.load(in).call(Input.class, "beginList");
        body.load(in)
                .call(Input.class, "nextElement")
                .unless(
                        Opcodes.IFNE,
                        () -> body.constant(plain, ListAdapter.class)
                                .load(in)
                                .call(ListAdapter.class, "empty", Input.class)
                                .op(Opcodes.ARETURN));
        Local elements = body.push(FIRST_CAPACITY).newArray(element.type()).keep(array);
        Local size = body.local(int.class);
        Label next = new Label();
        Label end = new Label();
        Runnable loop = () -> {
            body.mark(next);
            element.read(body, in);
            Local value = body.keep(element.type());
            body.load(size, elements)
                    .op(Opcodes.ARRAYLENGTH)
                    .unless(
                            Opcodes.IF_ICMPLT,
                            () -> body.load(elements, size)
                                    .call(ListCompiler.class, "capacityAfter", int.class)
                                    .call(Arrays.class, "copyOf", array, int.class)
                                    .store(elements));
            body.load(elements, size, value).op(Opcodes.IASTORE, element.type()).increment(size);
            body.load(in)
                    .call(Input.class, "nextElement")
                    .jump(Opcodes.IFNE, next)
                    .jump(Opcodes.GOTO, end);
        };
        body.attempt(loop, Rejection.class, () -> {
            Local rejection = body.keep(Rejection.class);
            body.constant(plain, ListAdapter.class).load(in, size, rejection);
            body.call(ListAdapter.class, "readRest", Input.class, int.class, Rejection.class)
                    .op(Opcodes.ATHROW);
        });
        body.mark(end).load(size, elements).op(Opcodes.ARRAYLENGTH);
        body.unless(
                Opcodes.IF_ICMPEQ,
                () -> body.load(elements, size)
                        .call(Arrays.class, "copyOf", array, int.class)
                        .store(elements));
        if (element.type().isPrimitive()) {
            body.load(elements).op(Opcodes.ARETURN);
        } else {
            body.constant(plain, ListAdapter.class)
                    .load(elements)
                    .call(Arrays.class, "asList", Object[].class)
                    .load(in);
            body.call(ListAdapter.class, "finish", List.class, Input.class).op(Opcodes.ARETURN);
        }
    }

    private void writeArray(Body body) {
        Local elements = body.load(body.parameter(1)).cast(array).keep(array);
        writeEach(
                body,
                (index, end) -> body.load(index, elements)
                        .op(Opcodes.ARRAYLENGTH)
                        .jump(Opcodes.IF_ICMPGE, end)
                        .load(elements, index)
                        .op(Opcodes.IALOAD, element.type()));
    }

    private void writeAll(Body body) {
        Label other = new Label();
        Label ready = new Label();
        Local value = body.parameter(1);
        body.load(value)
                .isInstance(Iterable.class)
                .jump(Opcodes.IFEQ, other)
                .load(value)
                .jump(Opcodes.GOTO, ready);
        body.mark(other)
                .load(value)
                .call(ListShape.class, "elementsOf", Object.class)
                .mark(ready);
        Local iterator =
                body.cast(Iterable.class).call(Iterable.class, "iterator").keep(Iterator.class);
        writeEach(
                body,
                (index, end) -> body.load(iterator)
                        .call(Iterator.class, "hasNext")
                        .jump(Opcodes.IFEQ, end)
                        .load(iterator)
                        .call(Iterator.class, "next"));
    }

    /** {@code step} leaves the element with the given index on the stack, or jumps to the end. */
    private void writeEach(Body body, BiConsumer<Local, Label> step) {
        Local out = body.parameter(0);
        Local index = body.local(int.class);
        Label next = new Label();
        Label end = new Label();
        body.load(out).call(Output.class, "beginList");
        Runnable loop = () -> {
            body.mark(next);
            step.accept(index, end);
            element.write(body, out, body.keep(element.type()));
            body.increment(index).jump(Opcodes.GOTO, next);
        };
        body.attempt(
                loop,
                Rejection.class,
                () -> body.load(index).call(Rejection.class, "under", int.class).op(Opcodes.ATHROW));
        body.mark(end).load(out).call(Output.class, "endList").op(Opcodes.RETURN);
    }
}
