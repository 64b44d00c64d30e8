package dev.typedcodec.internal.model.read;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.typedcodec.internal.model.Absence;
import dev.typedcodec.internal.model.Call;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.Member.Trait;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.check.Check;
import dev.typedcodec.internal.model.check.GetterCheck;
import dev.typedcodec.internal.text.Pointers;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Problem;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sets the members of a {@code @JsonUnwrapped} one among its parent's, so that nothing else needs to know of it. */
final class Unwrapping {

    private static final MethodHandle IS_MISSING = findIsMissing();

    private final ObjectShape.Definition inner;
    private final Member outer;
    private final JsonUnwrapped names;
    private final int group;

    Unwrapping(ObjectShape.Definition inner, Member outer, JsonUnwrapped names, int group) {
        this.inner = inner;
        this.outer = outer;
        this.names = names;
        this.group = outer.slot().nullable() ? group : 0;
    }

    List<Member> members() {
        return inner.members().stream().map(this::lift).toList();
    }

    /** That the inner object is there, and its type's own constraints, as a check of the parent. */
    Check check() {
        Check own = new GetterCheck("", this::valueIn, inner.lifecycle().checks(), null);
        boolean required = outer.is(Trait.READ) && !outer.slot().nullable() && outer.getter() != null;
        List<Problem> missing =
                List.of(new Problem(Pointers.step(outer.key().name()), Code.NULL, Messages.NOT_NULL, null));
        return required ? owner -> valueIn(owner) == null ? missing : own.test(owner) : own;
    }

    /** The inner object, from the values of its members. */
    @Nullable
    Object create(@Nullable Object[] values) throws Throwable {
        if (!outer.is(Trait.READ) || group > 0) {
            boolean given = IntStream.range(0, values.length)
                    .anyMatch(i -> inner.members().get(i).is(Trait.STORED)
                            && values[i] != Member.ABSENT
                            && (outer.is(Trait.READ) ? inner.members().get(i).is(Trait.READ) : values[i] != null));
            if (!given) {
                return null;
            }
        }
        Object made = inner.creator().invoke(values);
        for (Call hook : inner.lifecycle().after()) {
            made = Objects.requireNonNullElse(hook.invoke(made), made);
        }
        return made;
    }

    private @Nullable Object valueIn(@Nullable Object owner) {
        Object value = owner == null ? null : outer.valueIn(owner);
        return value == Member.ABSENT ? null : value;
    }

    private Member lift(Member member) {
        Set<Trait> traits = member.traits().stream()
                .filter(trait -> trait == Trait.REST || trait == Trait.IGNORED || outer.is(trait))
                .collect(Collectors.toUnmodifiableSet());
        Slot slot = member.slot();
        if (outer.slot().secret()) {
            slot = new Slot(
                    slot.type(),
                    slot.shape(),
                    slot.scope(),
                    slot.nullable(),
                    true,
                    slot.checks(),
                    slot.requiredMessage());
        }
        String key = member.key().name();
        return new Member(
                member.name(),
                member.place(),
                WireNames.key(
                        key.startsWith("\0") ? key + outer.name() : rename(key),
                        rename(member.name()),
                        slot,
                        Absence.of(slot, member.defaultValue(), member.explicitlyRequired())),
                member.aliases().stream().map(this::rename).toList(),
                slot,
                traits,
                through(outer.getter(), member.getter()),
                member.defaultValue(),
                member.explicitlyRequired(),
                member.inclusion(),
                group > 0 ? group : member.group());
    }

    private String rename(String key) {
        return names.prefix() + key + names.suffix();
    }

    private static @Nullable MethodHandle through(@Nullable MethodHandle first, @Nullable MethodHandle second) {
        if (first == null || second == null) {
            return null;
        }
        MethodType erased = MethodType.genericMethodType(1);
        MethodHandle absent =
                MethodHandles.dropArguments(MethodHandles.constant(Object.class, Member.ABSENT), 0, Object.class);
        return MethodHandles.filterReturnValue(
                first.asType(erased), MethodHandles.guardWithTest(IS_MISSING, absent, second.asType(erased)));
    }

    static boolean isMissing(@Nullable Object owner) {
        return owner == null || owner == Member.ABSENT;
    }

    private static MethodHandle findIsMissing() {
        try {
            return MethodHandles.lookup()
                    .findStatic(Unwrapping.class, "isMissing", MethodType.methodType(boolean.class, Object.class));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
