package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.Nodes;
import dev.typedcodec.internal.bind.tree.ScalarNode;
import dev.typedcodec.internal.bind.tree.TreeInput;
import dev.typedcodec.internal.bind.tree.ValueNode;
import dev.typedcodec.internal.model.ForeignShape;
import dev.typedcodec.internal.model.Host;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.check.Violations;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.problem.DefinitionException;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.problem.Problem;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Output;
import dev.typedcodec.spi.Rejection;
import jakarta.validation.Validator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.exc.InvalidFormatException;
import tools.jackson.databind.exc.InvalidNullException;
import tools.jackson.databind.exc.InvalidTypeIdException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;

/** Hands a value to Jackson, by way of its JSON, and turns what Jackson refuses into problems in their places. */
final class ForeignAdapter implements Adapter<Object> {

    private final ForeignShape shape;
    private final Slot slot;
    private final Engine engine;
    private volatile @Nullable JacksonMember member;

    ForeignAdapter(ForeignShape shape, Slot slot, Engine engine) {
        this.shape = shape;
        this.slot = Slot.plain(slot.type(), shape, slot.scope());
        this.engine = engine;
    }

    /** What the constraints inside an object that is not ours have to say. */
    static List<Problem> violationsOf(Object value, Slot slot, Engine engine) {
        boolean mayHaveAny = slot.scope().constraints()
                && engine.settings().jakartaConstraints
                && value.getClass().getClassLoader() != null;
        Validator validator = mayHaveAny ? engine.settings().validator.find(value.getClass()) : null;
        return validator == null
                ? List.of()
                : Violations.toProblems(
                        validator.validate(value), 0, slot.scope().naming());
    }

    @Override
    @SuppressWarnings("NullAway") // A deserializer may give null, which the slot then judges.
    public Object read(Input in) {
        Node node = Nodes.buffer(in);
        Host host = engine.settings().host;
        if (host != null && host.isUpload(slot.type().raw())) {
            return upload(node);
        }
        HandedBack inside = new HandedBack(in.limits(), member().isBoxed());
        Object value;
        try {
            value = member().read(engine.wiring().toJson(TreeInput.of(node, in)), inside);
        } catch (InvalidDefinitionException e) {
            throw new DefinitionException(
                    List.of(shape.type() + ": Jackson cannot read it: " + e.getOriginalMessage()));
        } catch (RuntimeException e) {
            // Jackson was given null for each bad value of ours, which may be all that it complains of.
            Rejection ours = inside.found();
            if (ours != null && (!(e instanceof MismatchedInputException) || e instanceof InvalidNullException)) {
                throw ours;
            }
            throw e instanceof JacksonException jacksons
                    ? inside.and(placed(refusal(jacksons, node), jacksons))
                    : Failures.of(e, node.origin());
        }
        Rejection ours = inside.found();
        if (ours != null) {
            throw ours;
        }
        Rejection found = value == null ? null : engine.check(slot, value);
        if (found != null) {
            throw Failures.of(found.problems(), node.origin());
        }
        return value;
    }

    @Override
    public void write(Output out, Object value) {
        byte[] json;
        try {
            json = member().write(value);
        } catch (JacksonException e) {
            Rejection ours = oursIn(e);
            throw ours != null ? placed(ours, e) : e;
        }
        try {
            engine.wiring().fromJson(json, out);
        } catch (Rejection rejection) {
            if (rejection.isFatal() && rejection.problems().get(0).code() == Code.SYNTAX) {
                throw new IllegalStateException(
                        "The Jackson serializer of a " + shape.type() + " did not write exactly one whole value",
                        rejection);
            }
            throw rejection;
        }
    }

    private Object upload(Node node) {
        Object file = node instanceof ValueNode given ? given.value() : null;
        if (file != null && slot.type().raw().isInstance(file)) {
            return file;
        }
        throw Rejection.of(Code.TYPE, "must be one uploaded file", node.origin());
    }

    private JacksonMember member() {
        JacksonMember known = member;
        if (known == null) {
            known = new JacksonMember(engine.mapper(), shape);
            member = known;
        }
        return known;
    }

    /** Jackson's messages name classes and quote input, so only one that the application wrote is passed on. */
    private static Rejection refusal(JacksonException e, Node node) {
        Rejection ours = oursIn(e);
        Origin origin = node.origin();
        if (ours != null) {
            return ours;
        } else if (e instanceof UnrecognizedPropertyException) {
            return Rejection.of(Code.UNKNOWN_KEY, "unknown key", origin);
        } else if (e instanceof InvalidTypeIdException) {
            return Rejection.of(Code.UNKNOWN_VARIANT, "must name a known variant", origin);
        } else if (e instanceof InvalidFormatException) {
            return Rejection.of(Code.FORMAT, "is not of the expected form", origin);
        } else if (e instanceof MismatchedInputException) {
            return Rejection.of(Code.TYPE, "is not of the expected kind", origin);
        }
        Throwable cause = e.getCause();
        String text = node instanceof ScalarNode ? node.text() : null;
        return Rejection.of(
                Code.INVALID,
                cause instanceof IllegalArgumentException ? Failures.message(cause, text) : "is not valid",
                origin);
    }

    private static @Nullable Rejection oursIn(JacksonException e) {
        for (Throwable cause = e.getCause(); cause != null; cause = cause.getCause()) {
            if (cause instanceof Rejection rejection) {
                return rejection;
            }
            if (cause instanceof CodecException problems) {
                return Failures.of(problems.problems(), null);
            }
        }
        return null;
    }

    private Rejection placed(Rejection rejection, JacksonException e) {
        List<JacksonException.Reference> path = e.getPath();
        Rejection placed = rejection;
        for (int i = path.size() - 1; i >= (member().isBoxed() ? 1 : 0); i--) {
            String name = path.get(i).getPropertyName();
            placed = name != null
                    ? placed.under(name)
                    : placed.under(Math.max(0, path.get(i).getIndex()));
        }
        return placed;
    }
}
