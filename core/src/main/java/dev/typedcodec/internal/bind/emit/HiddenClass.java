package dev.typedcodec.internal.bind.emit;

import static org.objectweb.asm.Type.getDescriptor;
import static org.objectweb.asm.Type.getInternalName;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * A hidden class in the making. The objects that its code refers to become its static final fields, which the JIT treats
 * as constants. It is unloaded with its one instance.
 */
public final class HiddenClass {

    private static final int CONSTANT = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;

    private final MethodHandles.Lookup home;
    private final String name;
    private final Class<?> superclass;
    private final List<Object> constants = new ArrayList<>();
    private final List<Class<?>> constantTypes = new ArrayList<>();
    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);

    /** The class joins the package of {@code home}, and {@code label} names it in profiles and stack traces. */
    public HiddenClass(MethodHandles.Lookup home, String label, Class<?> superclass) {
        this.home = home;
        this.superclass = superclass;
        this.name = getInternalName(superclass) + "$" + label.replaceAll("[^A-Za-z0-9]+", "_");
        writer.visit(
                Opcodes.V17,
                Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER,
                name,
                null,
                getInternalName(superclass),
                null);
    }

    /** Adds a public method. Its parameters are its first locals, from {@link Body#parameter}. */
    public void method(String method, MethodType type, Consumer<Body> code) {
        add(Opcodes.ACC_PUBLIC, method, type, code);
    }

    /** Adds a static method, for {@link Body#callOwn}. */
    public void staticMethod(String method, MethodType type, Consumer<Body> code) {
        add(Opcodes.ACC_STATIC, method, type, code);
    }

    /** Defines the class, and makes its instance by the superclass's constructor of one parameter. */
    public <A> Object instantiate(Class<A> parameter, A argument) {
        MethodType constructor = MethodType.methodType(void.class, parameter);
        add(Opcodes.ACC_PUBLIC, "<init>", constructor, body -> {
            body.visitor.visitVarInsn(Opcodes.ALOAD, 0);
            body.load(body.parameter(0));
            body.visitor.visitMethodInsn(
                    Opcodes.INVOKESPECIAL,
                    getInternalName(superclass),
                    "<init>",
                    constructor.toMethodDescriptorString(),
                    false);
            body.op(Opcodes.RETURN);
        });
        staticMethod("<clinit>", MethodType.methodType(void.class), this::setConstants);
        try {
            MethodHandles.Lookup defined =
                    home.defineHiddenClassWithClassData(writer.toByteArray(), constants.toArray(), true);
            return defined.lookupClass().getConstructor(parameter).newInstance(argument);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot define " + name, e);
        }
    }

    String name() {
        return name;
    }

    /** The name of the field that holds this object. */
    String fieldOf(Object constant, Class<?> type) {
        for (int i = 0; i < constants.size(); i++) {
            if (constants.get(i) == constant && constantTypes.get(i) == type) {
                return "c" + i;
            }
        }
        String field = "c" + constants.size();
        constants.add(constant);
        constantTypes.add(type);
        writer.visitField(CONSTANT, field, getDescriptor(type), null, null);
        return field;
    }

    private void add(int access, String method, MethodType type, Consumer<Body> code) {
        Body body = new Body(
                this,
                writer.visitMethod(access, method, type.toMethodDescriptorString(), null, null),
                type,
                access == Opcodes.ACC_STATIC);
        body.visitor.visitCode();
        code.accept(body);
        body.visitor.visitMaxs(0, 0);
        body.visitor.visitEnd();
    }

    private void setConstants(Body body) {
        body.call(MethodHandles.class, "lookup");
        body.visitor.visitLdcInsn("_");
        body.visitor.visitLdcInsn(org.objectweb.asm.Type.getType(Object[].class));
        body.call(MethodHandles.class, "classData", MethodHandles.Lookup.class, String.class, Class.class);
        body.cast(Object[].class);
        for (int i = 0; i < constants.size(); i++) {
            body.op(Opcodes.DUP).push(i).op(Opcodes.AALOAD).cast(constantTypes.get(i));
            body.visitor.visitFieldInsn(Opcodes.PUTSTATIC, name, "c" + i, getDescriptor(constantTypes.get(i)));
        }
        body.op(Opcodes.POP).op(Opcodes.RETURN);
    }
}
