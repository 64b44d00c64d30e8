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
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds a value that was built in code to the rules that reading applies. One instance checks one value. */
final class ValueChecker {

    private static final int MOST_WRAPPERS = 1000;

    private final Engine engine;
    private final Set<Object> outer = Collections.newSetFromMap(new IdentityHashMap<>(4));
    private boolean cyclesOnly;

    ValueChecker(Engine engine) {
        this.engine = engine;
    }

    /** It keeps a stack of its own, since one level of a value can be many slots, each inside the other. */
    @Nullable
    Rejection check(Slot slot, @Nullable Object value) {
        Deque<Visit> open = new ArrayDeque<>();
        open.push(new Visit(new ValueParts.Part(null, slot, value), 0));
        try {
            while (true) {
                Visit visit = open.element();
                ValueParts.Part next = visit.advance();
                if (next != null && visit.wrappers > MOST_WRAPPERS) {
                    // Wrappers and conversions that hold each other have no levels to count.
                    return OverLimit.depth(engine.limits(), null);
                } else if (next != null) {
                    open.push(new Visit(next, visit.entered ? 0 : visit.wrappers + 1));
                } else if (open.size() == 1) {
                    return visit.result();
                } else {
                    open.pop();
                    open.element().take(visit);
                }
            }
        } catch (StackOverflowError e) {
            // A validator's, or that of a method such as hashCode.
            return OverLimit.stack();
        }
    }

    /** The problem that names where a value holds itself, if it does. */
    @Nullable
    Rejection findCycle(Slot slot, @Nullable Object value) {
        cyclesOnly = true;
        return check(slot, value);
    }

    /** One value, from when it is reached until its parts and its own rules have been checked. */
    private final class Visit {
        private final @Nullable String key;
        private final Slot slot;
        private final Shape shape;
        private final @Nullable Object value;
        private final int wrappers;
        private @Nullable Iterator<ValueParts.Part> parts;
        private @Nullable Rejection found;
        private boolean entered;
        private boolean over;

        Visit(ValueParts.Part part, int wrappers) {
            this.wrappers = wrappers;
            this.key = part.key();
            this.slot = part.slot();
            this.shape = ValueParts.structureOf(slot.shape());
            this.value = part.value();
        }

        /** The next part to check, or {@code null} once there is a {@link #result}. */
        ValueParts.@Nullable Part advance() {
            try {
                if (value == null || Objects.equals(slot.nullValue(), value)) {
                    checkNull();
                } else if (!over) {
                    parts = parts == null ? enter(value) : parts;
                    if (parts.hasNext()) {
                        return parts.next();
                    }
                    checkWhole(value);
                }
            } catch (Rejection rejection) {
                found = rejection;
            }
            if (entered) {
                outer.remove(value);
            }
            return null;
        }

        void take(Visit part) {
            Rejection rejection = part.result();
            if (rejection == null) {
                return;
            }
            try {
                found = (part.key == null ? rejection : rejection.under(part.key)).after(found, engine.limits());
                over = cyclesOnly;
            } catch (Rejection last) {
                found = last;
                over = true;
            }
        }

        @Nullable
        Rejection result() {
            return found != null && slot.secret() ? Secrets.hide(slot, value, engine, found) : found;
        }

        private Iterator<ValueParts.Part> enter(Object present) {
            if (!slot.type().boxed().isInstance(present)) {
                throw Rejection.of(Code.TYPE, "is not of the declared type", null);
            }
            if (shape instanceof ObjectShape || shape instanceof ListShape || shape instanceof MapShape) {
                if (outer.size() >= engine.limits().maxDepth()) {
                    throw OverLimit.depth(engine.limits(), null);
                }
                entered = outer.add(present);
                if (!entered) {
                    throw Rejection.of(Code.INVALID, "refers back to a value that holds it", null);
                }
            }
            return new ValueParts(engine, cyclesOnly ? Member.Trait.WRITTEN : Member.Trait.READ)
                    .of(slot, present)
                    .iterator();
        }

        private void checkWhole(Object present) {
            if (cyclesOnly) {
                return;
            }
            // A type's own constraints may assume that its members are valid, as they can when it is read.
            if (found == null) {
                lifecycleOf(shape).checks().forEach(check -> add(ownProblems(check, present)));
            }
            slot.checks().forEach(check -> add(check.test(present)));
            if (shape instanceof ForeignShape) {
                add(ForeignAdapter.violationsOf(present, slot, engine));
            }
        }

        /** A type's check calls its methods, and what those throw counts as it does in reading. */
        private static List<Problem> ownProblems(Check check, Object present) {
            try {
                return check.test(present);
            } catch (RuntimeException thrown) {
                return Failures.of(thrown, null).problems();
            }
        }

        private void checkNull() {
            if (cyclesOnly) {
                return;
            }
            if (value == null && !slot.mayHoldNull()) {
                throw SlotAdapter.refusedNull(slot, null);
            }
            slot.checks().forEach(check -> add(check.testNull()));
        }

        private void add(List<Problem> problems) {
            if (!problems.isEmpty()) {
                found = Secrets.hide(slot, value, engine, Failures.of(problems, null))
                        .after(found, engine.limits());
            }
        }
    }

    private static Lifecycle lifecycleOf(Shape shape) {
        if (shape instanceof ObjectShape object) {
            return object.definition().lifecycle();
        }
        return shape instanceof ConvertedShape converted ? converted.lifecycle() : Lifecycle.NONE;
    }
}
