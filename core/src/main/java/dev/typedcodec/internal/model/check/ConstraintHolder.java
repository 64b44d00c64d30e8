package dev.typedcodec.internal.model.check;

import static org.objectweb.asm.Type.getDescriptor;
import static org.objectweb.asm.Type.getType;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Makes a class with one field that has one constraint. Jakarta Validation can check only a bean's property, and with
 * all of its constraints at once; this is how it is asked about a single one, on an element or a root value too.
 */
final class ConstraintHolder extends ClassLoader {

    static final String FIELD = "value";

    private static final String NAME = "dev.typedcodec.generated.Constrained";

    private final Map<String, Class<?>> mentioned = new HashMap<>();

    private ConstraintHolder(Annotation constraint) {
        super(constraint.annotationType().getClassLoader());
    }

    static Class<?> of(Annotation constraint, Class<?> valueType) {
        return new ConstraintHolder(constraint).define(constraint, valueType);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        Class<?> known = mentioned.get(name);
        return known != null ? known : super.loadClass(name, resolve);
    }

    private Class<?> define(Annotation constraint, Class<?> valueType) {
        ClassWriter writer = new ClassWriter(0);
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, NAME.replace('.', '/'), null, "java/lang/Object", null);
        FieldVisitor field = writer.visitField(Opcodes.ACC_PUBLIC, FIELD, mention(valueType), null, null);
        writeAttributes(field.visitAnnotation(mention(constraint.annotationType()), true), constraint);
        byte[] bytes = writer.toByteArray();
        return defineClass(NAME, bytes, 0, bytes.length);
    }

    private void writeAttributes(AnnotationVisitor visitor, Annotation annotation) {
        for (Method attribute : annotation.annotationType().getDeclaredMethods()) {
            try {
                attribute.trySetAccessible();
                write(visitor, attribute.getName(), attribute.invoke(annotation));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("Cannot read " + attribute, e);
            }
        }
        visitor.visitEnd();
    }

    private void write(AnnotationVisitor visitor, @Nullable String name, Object value) {
        if (value instanceof Object[] elements) {
            AnnotationVisitor array = visitor.visitArray(name);
            Arrays.stream(elements).forEach(element -> write(array, null, element));
            array.visitEnd();
        } else if (value instanceof Enum<?> constant) {
            visitor.visitEnum(name, mention(constant.getDeclaringClass()), constant.name());
        } else if (value instanceof Class<?> type) {
            visitor.visit(name, getType(mention(type)));
        } else if (value instanceof Annotation nested) {
            writeAttributes(visitor.visitAnnotation(name, mention(nested.annotationType())), nested);
        } else {
            visitor.visit(name, value);
        }
    }

    private String mention(Class<?> type) {
        Class<?> element = type;
        while (element.isArray()) {
            element = element.getComponentType();
        }
        mentioned.put(element.getName(), element);
        return getDescriptor(type);
    }
}
