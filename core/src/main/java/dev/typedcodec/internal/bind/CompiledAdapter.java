package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.bind.emit.Body;
import dev.typedcodec.internal.bind.emit.HiddenClass;
import dev.typedcodec.internal.bind.tree.TreeInput;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Output;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.objectweb.asm.Opcodes;

/**
 * The superclass of the adapters that are made at run time for one type each. They do the usual case without boxing,
 * and call the plain adapter's rules for all else, so no rule is written twice.
 */
abstract class CompiledAdapter implements Adapter<Object> {

    static final MethodType READ = MethodType.methodType(Object.class, Input.class);
    static final MethodType WRITE = MethodType.methodType(void.class, Output.class, Object.class);

    /** A native image cannot define classes. */
    static final boolean POSSIBLE = System.getProperty("org.graalvm.nativeimage.imagecode") == null;

    final Adapter<Object> plain;

    CompiledAdapter(Adapter<Object> plain) {
        this.plain = plain;
    }

    @Override
    public Object read(Input in) {
        return plain.read(in);
    }

    @Override
    public void write(Output out, Object value) {
        plain.write(out, value);
    }

    static HiddenClass subclass(String label) {
        return new HiddenClass(MethodHandles.lookup(), label, CompiledAdapter.class);
    }

    /** Starts a {@code read} method. Nodes have rules of their own, and are never read in bulk. */
    static void leaveNodesTo(Adapter<Object> plain, Body body) {
        body.load(body.parameter(0))
                .isInstance(TreeInput.class)
                .unless(
                        Opcodes.IFEQ,
                        () -> body.constant(plain, Adapter.class)
                                .load(body.parameter(0))
                                .call(Adapter.class, "read", Input.class)
                                .op(Opcodes.ARETURN));
    }
}
