package dev.typedcodec.internal.bind;

import dev.typedcodec.annotation.Default;
import dev.typedcodec.internal.bind.tree.ListNode;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.ObjectNode;
import dev.typedcodec.internal.bind.tree.ScalarNode;
import dev.typedcodec.internal.bind.tree.TreeInput;
import dev.typedcodec.internal.model.Call;
import dev.typedcodec.internal.model.DefaultValue;
import dev.typedcodec.internal.model.Inclusion;
import dev.typedcodec.internal.model.ListShape;
import dev.typedcodec.internal.model.MapShape;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.Member.Trait;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.OmittableShape;
import dev.typedcodec.internal.model.Scalar;
import dev.typedcodec.internal.model.ScalarShape;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.check.Check;
import dev.typedcodec.spi.Dialect;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.type.Omittable;
import java.lang.invoke.MethodHandle;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rules of one member: what its absence means, and when it is left out. */
record MemberAdapter(
        Member member,
        SlotAdapter value,
        @Nullable DefaultSource defaults,
        @Nullable Call getter) {

    /** The answer of {@link #absent} for a member that had to be given. */
    static final Object MISSING = new Object();

    static MemberAdapter of(Member member, AdapterBuilder adapters) {
        SlotAdapter value = adapters.slot(member.slot());
        MethodHandle getter = member.getter();
        return new MemberAdapter(
                member,
                value,
                member.defaultValue() == null ? null : new DefaultSource(member, value, adapters.engine()),
                getter == null ? null : Call.of(getter));
    }

    String key() {
        return member.key().name();
    }

    /** The value for an absent key: {@link #MISSING}, or {@link Member#ABSENT} for "null or zero", or any other. */
    @Nullable
    Object absent(Input in) {
        Slot slot = member.slot();
        boolean read = member.is(Trait.READ);
        if (read && member.explicitlyRequired()) {
            return MISSING;
        }
        if (defaults != null) {
            return defaults.get();
        }
        if (slot.type().raw() == Omittable.class) {
            return Omittable.omitted();
        }
        if (slot.nullable() || !read) {
            return Objects.requireNonNullElse(read ? value.nullValue(in) : slot.nullValue(), Member.ABSENT);
        }
        Node empty = in.dialect() == Dialect.COMPLETE ? null : emptyIn(in);
        return empty == null ? MISSING : value.read(TreeInput.of(empty, in));
    }

    /** Whether {@link #absent} can end in a problem, in a format that spells everything. */
    boolean mayRefuseAbsence() {
        Check check = value.check();
        return member.isRequired()
                || member.defaultValue() instanceof DefaultValue.Supplied
                || (defaults == null && check != null && check.seesNull() && member.is(Trait.READ));
    }

    /** Whether {@link #absent} gives {@link Member#ABSENT}, if it finds no problem. */
    boolean isZeroWhenAbsent() {
        return defaults == null
                && member.slot().type().raw() != Omittable.class
                && member.slot().nullValue() == null;
    }

    /** Whether {@link #isLeftOut} can be true of a value that is held as this type. */
    boolean mayBeLeftOut(Class<?> held) {
        if (held.isPrimitive()) {
            return member.inclusion() == Inclusion.NON_DEFAULT;
        }
        MethodHandle handle = member.getter();
        boolean mayBeAbsent = handle == null || handle.type().returnType() == Object.class;
        return mayBeAbsent
                || member.inclusion() != Inclusion.ALWAYS
                || member.slot().shape() instanceof OmittableShape;
    }

    /** Whether the next value is a form's empty field, or an object of nothing else, which counts as no value. */
    boolean isBlank(Input in) {
        return (in.dialect() == Dialect.QUERY || in.dialect() == Dialect.FORM)
                && in instanceof TreeInput tree
                && BlankFields.isBlank(member.slot(), tree.peekNode());
    }

    @Nullable
    Object valueIn(Object owner) {
        return getter == null ? Member.ABSENT : getter.apply(owner);
    }

    /** A member is never left out where reading would then fail, or would put a different default in its place. */
    boolean isLeftOut(@Nullable Object held) {
        if (held == null && !member.slot().mayWriteNull()) {
            return false;
        }
        if (member.slot().shape() instanceof OmittableShape) {
            return !(held instanceof Omittable<?> omittable) || omittable.isOmitted();
        }
        if (held == Member.ABSENT
                || member.explicitlyRequired()
                || !member.inclusion().leavesOut(held)) {
            return held == Member.ABSENT;
        }
        if (held == null && !member.slot().nullable()) {
            return true;
        }
        if (defaults == null || !member.is(Trait.READ)) {
            return !member.isRequired();
        }
        if (member.defaultValue() instanceof DefaultValue.Supplied supplied) {
            // A factory may count or draw its values, so only a fresh instance is asked what it holds.
            return !member.slot().type().annotations().has(Default.class)
                    && Objects.deepEquals(supplied.supplier().get(), held);
        }
        return Objects.deepEquals(defaults.get(), held);
    }

    private @Nullable Node emptyIn(Input in) {
        Shape shape = member.slot().wireShape();
        if (shape instanceof ListShape) {
            return ListNode.of(List.of(), in.origin());
        }
        if (shape instanceof MapShape || (shape instanceof ObjectShape object && object.canBeAbsentIn(in.dialect()))) {
            return ObjectNode.of(List.of(), in.origin());
        }
        boolean checkbox = in.dialect() == Dialect.FORM
                && shape instanceof ScalarShape scalar
                && scalar.scalar() == Scalar.BOOLEAN;
        return checkbox ? ScalarNode.of(Kind.BOOLEAN, "false", in.origin()) : null;
    }
}
