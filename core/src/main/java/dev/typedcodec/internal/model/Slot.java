package dev.typedcodec.internal.model;

import dev.typedcodec.internal.model.check.Check;
import dev.typedcodec.internal.model.check.Wording;
import dev.typedcodec.type.Omittable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place that holds a value: the root, a member, an element, or a map's key or value.
 *
 * @param nullable whether {@code null} is accepted; an {@code Optional} takes it as empty
 * @param checks the constraints; none where they are switched off
 * @param requiredMessage the application's own wording for a {@code null} or absent value
 */
public record Slot(
        TypeUse type,
        Shape shape,
        Scope scope,
        boolean nullable,
        boolean secret,
        List<Check> checks,
        @Nullable Wording requiredMessage) {

    /** A place with no rules of its own. */
    public static Slot plain(TypeUse type, Shape shape, Scope scope) {
        return new Slot(type, shape, scope, false, false, List.of(), null);
    }

    /** What an accepted {@code null} becomes. */
    public @Nullable Object nullValue() {
        return OptionalShape.emptyOf(type.raw());
    }

    /** Whether a value may be Java's {@code null} here. That a wrapper takes {@code null} from input says nothing of that. */
    public boolean mayHoldNull() {
        boolean wrapper = nullValue() != null || type.raw() == Omittable.class;
        return wrapper ? requiredMessage == null && type.admitsNull(scope.nullness()) : nullable;
    }

    /** Code that never promised otherwise may hold {@code null}, and failing its responses would help nobody. */
    public boolean mayWriteNull() {
        return !type.nullMarked() || mayHoldNull();
    }

    /** The slot of the value inside any {@code Optional} and {@code Omittable}, or else this one. */
    public Slot unwrapped() {
        if (shape instanceof OptionalShape optional) {
            return optional.value().unwrapped();
        }
        return shape instanceof OmittableShape omittable ? omittable.value().unwrapped() : this;
    }

    /** The shape in which input gives the value: past wrappers, conversions and adapters that delegate. */
    public Shape wireShape() {
        Shape seen = unwrapped().shape;
        while (true) {
            if (seen instanceof SplitShape split) {
                seen = split.reading();
            } else if (seen instanceof CustomShape custom && custom.delegate() != null) {
                seen = custom.delegate();
            } else if (seen instanceof ConvertedShape converted && converted.isDefined()) {
                seen = converted.wire().unwrapped().shape;
            } else {
                return seen;
            }
        }
    }

    @Override
    public String toString() {
        return type.toString();
    }
}
