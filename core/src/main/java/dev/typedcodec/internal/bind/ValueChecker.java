package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.bind.tree.OverLimit;
import dev.typedcodec.internal.model.ConvertedShape;
import dev.typedcodec.internal.model.ForeignShape;
import dev.typedcodec.internal.model.Lifecycle;
import dev.typedcodec.internal.model.ListShape;
import dev.typedcodec.internal.model.MapShape;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.check.Check;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Problem;
import dev.typedcodec.spi.Rejection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds a value that was built in code to the rules that reading applies. One instance checks one value. */
final class ValueChecker {

    private final Engine engine;
    private final Set<Object> outer = Collections.newSetFromMap(new IdentityHashMap<>(4));
    private boolean cyclesOnly;

    ValueChecker(Engine engine) {
        this.engine = engine;
    }

    @Nullable
    Rejection check(Slot slot, @Nullable Object value) {
        try {
            visit(slot, value);
            return null;
        } catch (Rejection rejection) {
            return rejection;
        } catch (StackOverflowError e) {
            return RootAdapter.tooDeep();
        }
    }

    /** The problem that names where a value holds itself, if it does. */
    @Nullable
    Rejection findCycle(Slot slot, @Nullable Object value) {
        cyclesOnly = true;
        return check(slot, value);
    }

    private void visit(Slot slot, @Nullable Object value) {
        if (value == null || Objects.equals(slot.nullValue(), value)) {
            if (!cyclesOnly) {
                checkNull(slot);
            }
            return;
        }
        if (!slot.type().boxed().isInstance(value)) {
            throw Rejection.of(Code.TYPE, "is not of the declared type", null);
        }
        Shape shape = ValueParts.structureOf(slot.shape());
        Rejection found = visitParts(slot, shape, value);
        if (!cyclesOnly) {
            // A type's own constraints may assume that its members are valid, as they can when it is read.
            List<Check> own = found != null ? List.of() : lifecycleOf(shape).checks();
            for (Check check :
                    Stream.concat(own.stream(), slot.checks().stream()).toList()) {
                found = add(check.test(value), slot, value, found);
            }
            found = shape instanceof ForeignShape
                    ? add(ForeignAdapter.violationsOf(value, slot, engine), slot, value, found)
                    : found;
        }
        if (found != null) {
            throw slot.secret() ? Secrets.hide(slot, value, engine, found) : found;
        }
    }

    private @Nullable Rejection visitParts(Slot slot, Shape shape, Object value) {
        boolean container = shape instanceof ObjectShape || shape instanceof ListShape || shape instanceof MapShape;
        if (container && outer.size() >= engine.limits().maxDepth()) {
            throw OverLimit.depth(engine.limits(), null);
        }
        if (container && !outer.add(value)) {
            throw Rejection.of(Code.INVALID, "refers back to a value that holds it", null);
        }
        Rejection found = null;
        ValueParts parts = new ValueParts(engine, cyclesOnly ? Member.Trait.WRITTEN : Member.Trait.READ);
        for (ValueParts.Part part : parts.of(slot, value)) {
            try {
                visit(part.slot(), part.value());
            } catch (Rejection rejection) {
                String key = part.key();
                found = (key == null ? rejection : rejection.under(key)).after(found, engine.limits());
                if (cyclesOnly) {
                    break;
                }
            }
        }
        if (container) {
            outer.remove(value);
        }
        return found;
    }

    private void checkNull(Slot slot) {
        if (!slot.nullable()) {
            throw SlotAdapter.refusedNull(slot, null);
        }
        List<Problem> problems = slot.checks().stream()
                .flatMap(check -> check.testNull().stream())
                .toList();
        if (!problems.isEmpty()) {
            throw Failures.of(problems, null);
        }
    }

    private @Nullable Rejection add(List<Problem> problems, Slot slot, Object value, @Nullable Rejection earlier) {
        return problems.isEmpty()
                ? earlier
                : Secrets.hide(slot, value, engine, Failures.of(problems, null)).after(earlier, engine.limits());
    }

    private static Lifecycle lifecycleOf(Shape shape) {
        if (shape instanceof ObjectShape object) {
            return object.definition().lifecycle();
        }
        return shape instanceof ConvertedShape converted ? converted.lifecycle() : Lifecycle.NONE;
    }
}
