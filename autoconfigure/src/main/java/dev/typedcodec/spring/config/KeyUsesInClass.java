package dev.typedcodec.spring.config;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.AnnotationVisitor;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.FieldVisitor;
import org.springframework.asm.Handle;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.SpringAsmInfo;

/** Finds the keys that one class uses: in placeholders, conditions, properties classes and calls to the environment. */
final class KeyUsesInClass extends ClassVisitor {

    private static final Pattern READER =
            Pattern.compile("org/springframework/(core/env/\\w+|.*Environment|boot/context/properties/bind/Binder)");

    private final KeyUses uses;
    private String className = "";

    KeyUsesInClass(KeyUses uses) {
        super(SpringAsmInfo.ASM_VERSION);
        this.uses = uses;
    }

    @Override
    public void visit(
            int version,
            int access,
            String name,
            @Nullable String signature,
            @Nullable String parent,
            String[] interfaces) {
        className = name.replace('/', '.');
    }

    @Override
    public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
        return new InAnnotation(descriptor, className);
    }

    @Override
    public FieldVisitor visitField(
            int access, String name, String descriptor, @Nullable String signature, @Nullable Object value) {
        return new FieldVisitor(api) {
            @Override
            public AnnotationVisitor visitAnnotation(String annotation, boolean visible) {
                return new InAnnotation(annotation, className);
            }
        };
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] thrown) {
        return new InMethod(
                org.springframework.asm.Type.getReturnType(descriptor).getClassName());
    }

    private final class InMethod extends MethodVisitor {

        private final String returned;

        /** The constants since the last call that took a text, one of which may be the key of the next. */
        private final List<String> constants = new ArrayList<>();

        InMethod(String returned) {
            super(SpringAsmInfo.ASM_VERSION);
            this.returned = returned;
        }

        @Override
        public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
            return new InAnnotation(descriptor, returned);
        }

        @Override
        public AnnotationVisitor visitParameterAnnotation(int parameter, String descriptor, boolean visible) {
            return new InAnnotation(descriptor, returned);
        }

        @Override
        public void visitLdcInsn(Object value) {
            if (value instanceof String text) {
                constants.add(text);
            }
        }

        @Override
        public void visitInvokeDynamicInsn(String name, String descriptor, Handle factory, Object... arguments) {
            // The recipe of a concatenation marks each operand with the character 1.
            if (name.equals("makeConcatWithConstants") && arguments[0] instanceof String recipe) {
                constants.add(recipe.replace("\1", "%s"));
            }
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean onInterface) {
            if (READER.matcher(owner).matches()) {
                constants.forEach(uses::addKey);
                constants.forEach(uses::addText);
            }
            if (descriptor.startsWith("(Ljava/lang/String;") && !owner.equals("java/lang/String")) {
                constants.clear();
            }
        }
    }

    private final class InAnnotation extends AnnotationVisitor {

        private final String descriptor;
        private final String subject;
        private final List<String> names = new ArrayList<>();
        private String prefix = "";

        /** The subject is the class that the annotation would bind, if it is one that binds. */
        InAnnotation(String descriptor, String subject) {
            super(SpringAsmInfo.ASM_VERSION);
            this.descriptor = descriptor;
            this.subject = subject;
        }

        @Override
        public void visit(@Nullable String attribute, Object value) {
            if (!(value instanceof String text)) {
                return;
            }
            if (text.contains("#{") || descriptor.endsWith("/ConditionalOnExpression;")) {
                uses.addMarkup(text);
            } else {
                uses.addText(text);
            }
            if ("prefix".equals(attribute)) {
                prefix = text;
            } else if ("name".equals(attribute) || "value".equals(attribute)) {
                names.add(text);
            }
        }

        @Override
        public AnnotationVisitor visitArray(String attribute) {
            InAnnotation owner = this;
            return new AnnotationVisitor(api) {
                @Override
                public void visit(@Nullable String none, Object value) {
                    owner.visit(attribute, value);
                }

                @Override
                public AnnotationVisitor visitAnnotation(@Nullable String none, String inner) {
                    return owner.visitAnnotation(attribute, inner);
                }
            };
        }

        @Override
        public AnnotationVisitor visitAnnotation(@Nullable String attribute, String inner) {
            return new InAnnotation(inner, subject);
        }

        @Override
        public void visitEnd() {
            if (descriptor.endsWith("/ConfigurationProperties;") || descriptor.endsWith("/TypedProperties;")) {
                uses.addProperties(subject, names.isEmpty() ? prefix : names.get(0));
            } else if (descriptor.matches(".*/ConditionalOn\\w*Property;")) {
                names.forEach(name -> uses.addKey(prefix + "." + name));
            }
        }
    }
}
