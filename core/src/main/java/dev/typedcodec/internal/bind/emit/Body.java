package dev.typedcodec.internal.bind.emit;

import static org.objectweb.asm.Type.getDescriptor;
import static org.objectweb.asm.Type.getInternalName;
import static org.objectweb.asm.Type.getMethodDescriptor;
import static org.objectweb.asm.Type.getType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** The code of one method. Each call adds an instruction or a few, in terms of classes and not of descriptors. */
public final class Body {

    final MethodVisitor visitor;

    private final HiddenClass owner;
    private final List<Local> parameters = new ArrayList<>();
    private int nextSlot;

    Body(HiddenClass owner, MethodVisitor visitor, MethodType type, boolean isStatic) {
        this.owner = owner;
        this.visitor = visitor;
        this.nextSlot = isStatic ? 0 : 1;
        type.parameterList().forEach(parameter -> parameters.add(allocate(parameter)));
    }

    /** A variable. */
    public record Local(int slot, Class<?> type) {}

    public Local parameter(int index) {
        return parameters.get(index);
    }

    /** A new variable that holds zero or {@code null}. */
    public Local local(Class<?> type) {
        Local local = allocate(type);
        int zero = type == long.class
                ? Opcodes.LCONST_0
                : type == double.class ? Opcodes.DCONST_0 : type == float.class ? Opcodes.FCONST_0 : Opcodes.ICONST_0;
        op(type.isPrimitive() ? zero : Opcodes.ACONST_NULL).store(local);
        return local;
    }

    /** A new variable that takes the value on the stack. */
    public Local keep(Class<?> type) {
        Local local = allocate(type);
        store(local);
        return local;
    }

    public Body load(Local... locals) {
        for (Local local : locals) {
            visitor.visitVarInsn(getType(local.type).getOpcode(Opcodes.ILOAD), local.slot);
        }
        return this;
    }

    public Body store(Local local) {
        visitor.visitVarInsn(getType(local.type).getOpcode(Opcodes.ISTORE), local.slot);
        return this;
    }

    public Body increment(Local local) {
        visitor.visitIincInsn(local.slot, 1);
        return this;
    }

    public Body op(int opcode) {
        visitor.visitInsn(opcode);
        return this;
    }

    /** The form of an instruction for {@code int}s that suits this type. */
    public Body op(int opcode, Class<?> type) {
        return op(getType(type).getOpcode(opcode));
    }

    /** Pushes a number or a string. */
    public Body push(Object literal) {
        visitor.visitLdcInsn(literal);
        return this;
    }

    /** Pushes an object, as a constant of this type. */
    public <T> Body constant(T value, Class<? super T> type) {
        visitor.visitFieldInsn(
                Opcodes.GETSTATIC,
                owner.name(),
                owner.fieldOf(Objects.requireNonNull(value), type),
                getDescriptor(type));
        return this;
    }

    /** Calls the method that a class declares with these parameters. */
    public Body call(Class<?> type, String name, Class<?>... parameterTypes) {
        Method method;
        try {
            method = type.getDeclaredMethod(name, parameterTypes);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
        int virtual = type.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
        int opcode = Modifier.isStatic(method.getModifiers()) ? Opcodes.INVOKESTATIC : virtual;
        visitor.visitMethodInsn(opcode, getInternalName(type), name, getMethodDescriptor(method), type.isInterface());
        return this;
    }

    public Body callOwn(String name, MethodType type) {
        visitor.visitMethodInsn(Opcodes.INVOKESTATIC, owner.name(), name, type.toMethodDescriptorString(), false);
        return this;
    }

    /** Calls a handle, with every reference type seen as {@code Object}, since this class may have no access to it. */
    public Body invoke(MethodHandle handle, Local... arguments) {
        MethodType erased = handle.type().erase();
        constant(handle.asType(erased), MethodHandle.class).load(arguments);
        visitor.visitMethodInsn(
                Opcodes.INVOKEVIRTUAL,
                getInternalName(MethodHandle.class),
                "invokeExact",
                erased.toMethodDescriptorString(),
                false);
        return this;
    }

    public Body cast(Class<?> type) {
        if (type != Object.class) {
            visitor.visitTypeInsn(Opcodes.CHECKCAST, getInternalName(type));
        }
        return this;
    }

    public Body isInstance(Class<?> type) {
        visitor.visitTypeInsn(Opcodes.INSTANCEOF, getInternalName(type));
        return this;
    }

    /** Makes an array whose length is on the stack. */
    public Body newArray(Class<?> component) {
        if (component.isPrimitive()) {
            visitor.visitIntInsn(Opcodes.NEWARRAY, Opcodes.T_BOOLEAN + "ZCFDBSIJ".indexOf(getDescriptor(component)));
        } else {
            visitor.visitTypeInsn(Opcodes.ANEWARRAY, getInternalName(component));
        }
        return this;
    }

    /** Turns a value of this type into an object, if it is none. */
    public Body box(Class<?> type) {
        return type.isPrimitive() ? call(boxOf(type), "valueOf", type) : this;
    }

    /** Turns an object into a value of this type, if that is primitive. */
    public Body unbox(Class<?> type) {
        return type.isPrimitive() ? cast(boxOf(type)).call(boxOf(type), type.getName() + "Value") : this;
    }

    public Body jump(int opcode, Label target) {
        visitor.visitJumpInsn(opcode, target);
        return this;
    }

    public Body mark(Label label) {
        visitor.visitLabel(label);
        return this;
    }

    /** Adds code that is passed over if the jump is taken. */
    public Body unless(int jumpOpcode, Runnable code) {
        Label after = new Label();
        jump(jumpOpcode, after);
        code.run();
        return mark(after);
    }

    /** Adds the second code for when the jump is taken, and the first for when it is not. */
    public Body either(int jumpOpcode, Runnable notTaken, Runnable taken) {
        Label after = new Label();
        unless(jumpOpcode, () -> {
            notTaken.run();
            jump(Opcodes.GOTO, after);
        });
        taken.run();
        return mark(after);
    }

    /** Jumps by the {@code int} on the stack. */
    public Body select(Label[] targets, Label otherwise) {
        if (targets.length == 0) {
            return op(Opcodes.POP).jump(Opcodes.GOTO, otherwise);
        }
        visitor.visitTableSwitchInsn(0, targets.length - 1, otherwise, targets);
        return this;
    }

    /** Adds code that ends in a jump or a return, and after it a handler, which finds the exception on the stack. */
    public Body attempt(Runnable code, Class<? extends Throwable> caught, Runnable handler) {
        Label start = new Label();
        Label end = new Label();
        visitor.visitTryCatchBlock(start, end, end, getInternalName(caught));
        mark(start);
        code.run();
        mark(end);
        handler.run();
        return this;
    }

    private Local allocate(Class<?> type) {
        Local local = new Local(nextSlot, type);
        nextSlot += getType(type).getSize();
        return local;
    }

    private static Class<?> boxOf(Class<?> primitive) {
        return MethodType.methodType(primitive).wrap().returnType();
    }
}
