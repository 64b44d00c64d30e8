package dev.typedcodec.spring.config;

import dev.typedcodec.internal.bind.Engine;
import dev.typedcodec.internal.bind.tree.FlawedNode;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.Nodes;
import dev.typedcodec.internal.bind.tree.TreeInput;
import dev.typedcodec.internal.model.Scalar;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Problem;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.AdapterFactory;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Output;
import dev.typedcodec.spi.Rejection;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.InputStreamSource;

/** Lets a type that the core knows be spelled as Boot spells it too, such as {@code 10s} or {@code 0xFF}. */
record BootSpellings(BootConversions conversions, Set<Class<?>> converted, Supplier<Engine> engine)
        implements AdapterFactory {

    /** For these, a text that both can read must mean what it does to Boot. */
    private static final Set<Scalar> BOOTS =
            EnumSet.of(Scalar.DURATION, Scalar.PERIOD, Scalar.LOCALE, Scalar.PATH, Scalar.BYTES);

    /** The problems that say no more than that the spelling is unknown. */
    private static final Set<Code> UNREADABLE = EnumSet.of(Code.TYPE, Code.FORMAT, Code.NOT_ALLOWED);

    @Override
    public @Nullable Adapter<?> create(Request request) {
        Class<?> raw = request.rawType();
        Scalar scalar = Scalar.of(raw);
        boolean container = scalar == null && (raw.isArray() || Collection.class.isAssignableFrom(raw));
        if (converted.contains(raw)
                || !(scalar != null || container || raw.isEnum() || raw.isRecord() || raw.isSealed())) {
            return null;
        }
        boolean first = container
                ? conversions.takesWhole(request.type(), request::annotation)
                : conversions.isOwn(request.type())
                        || BOOTS.contains(scalar)
                        || (scalar != null && BootConversions.isSpelled(request::annotation));
        boolean second = scalar != null
                ? scalar != Scalar.STRING
                : raw.isEnum() || (!container && conversions.canConvert(request.type()));
        return first || second ? new Both(this, request, request.next(), first) : null;
    }

    /** Tries one spelling and then the other. If neither fits, the problem is that of the first. */
    private record Both(BootSpellings factory, Request request, Adapter<Object> ours, boolean bootFirst)
            implements Adapter<Object> {

        @Override
        public Object read(Input in) {
            Node node = Nodes.buffer(in);
            if (node.kind() != Kind.TEXT || node instanceof FlawedNode) {
                return ours.read(TreeInput.of(node, in));
            }
            Supplier<Object> own = () -> ours.read(TreeInput.of(node, in));
            Supplier<Object> boots = () -> byBoot(node);
            try {
                return (bootFirst ? boots : own).get();
            } catch (Rejection first) {
                Problem problem = first.problems().get(0);
                boolean refusedByApplication = bootFirst && factory.conversions.isOwn(request.type());
                if (refusedByApplication || !problem.pointer().isEmpty() || !UNREADABLE.contains(problem.code())) {
                    throw first;
                }
                try {
                    return (bootFirst ? own : boots).get();
                } catch (Rejection second) {
                    boolean understood =
                            !UNREADABLE.contains(second.problems().get(0).code());
                    throw understood
                                    || (!bootFirst
                                            && request.rawType().isRecord()
                                            && problem.message().startsWith("must be an object"))
                            ? second
                            : first;
                }
            }
        }

        @Override
        public void write(Output out, Object value) {
            ours.write(out, value);
        }

        private Object byBoot(Node node) {
            Object given = node instanceof SettingText text ? text.setting().value() : node.text();
            boolean asItIs = request.rawType().isEnum()
                    ? given instanceof Boolean
                    : given instanceof InputStreamSource && request.rawType() == byte[].class;
            Object value = factory.conversions.convert(
                    asItIs ? given : node.text(), request.type(), request::annotation, node.origin());
            if (value == null) {
                throw Rejection.of(Code.FORMAT, "is not valid", node.origin());
            }
            // A converter knows nothing of the constraints inside what it makes.
            List<Problem> problems = value instanceof Record
                    ? factory.engine.get().bindValue(value).validate(value)
                    : List.of();
            if (!problems.isEmpty()) {
                Problem problem = problems.get(0);
                throw Rejection.of(Code.INVALID, problem.message(), node.origin());
            }
            return value;
        }
    }
}
