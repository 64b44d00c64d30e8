package dev.typedcodec.internal.model;

import dev.typedcodec.option.UnknownKeys;
import dev.typedcodec.spi.Dialect;
import dev.typedcodec.spi.Key;
import dev.typedcodec.spi.Keys;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A record, or a class marked {@code @Typed}. */
public final class ObjectShape implements Shape {

    private final TypeUse type;
    private @Nullable Definition definition;
    private Keys keys = Keys.of();

    public ObjectShape(TypeUse type) {
        this.type = type;
    }

    public void define(Definition parts, boolean keysInAnyCase) {
        definition = parts;
        List<Key> all = new ArrayList<>();
        Map<String, Integer> aliases = new HashMap<>();
        for (Member member : parts.members) {
            member.aliases().forEach(alias -> aliases.put(alias, all.size()));
            all.add(member.key());
        }
        Tag tag = parts.tag;
        if (tag != null && all.stream().noneMatch(key -> key.name().equals(tag.key()))) {
            all.add(Key.of(tag.key(), KeyShape.SCALAR, XmlPlacement.ofTag(tag.key())));
        }
        keys = keysInAnyCase ? Keys.of(all, aliases).ignoringCase() : Keys.of(all, aliases);
    }

    public TypeUse type() {
        return type;
    }

    /** The members, in the order in which they are written. */
    public List<Member> members() {
        return definition().members;
    }

    /** The members' keys by the members' indexes, and then the tag's, unless a member has that. */
    public Keys keys() {
        return keys;
    }

    public @Nullable Tag tag() {
        return definition().tag;
    }

    /** The member that holds the keys which no other has. */
    public @Nullable Member rest() {
        return members().stream()
                .filter(member -> member.is(Member.Trait.REST))
                .findFirst()
                .orElse(null);
    }

    public Definition definition() {
        return Objects.requireNonNull(definition);
    }

    /** Whether a text source that says nothing about such an object has said enough. */
    public boolean canBeAbsentIn(Dialect dialect) {
        return canBeAbsentIn(dialect, new HashSet<>());
    }

    @Override
    public List<Slot> slots() {
        return members().stream().map(Member::slot).toList();
    }

    private boolean canBeAbsentIn(Dialect dialect, Set<ObjectShape> outer) {
        if (definition().tuple || !outer.add(this)) {
            return false;
        }
        boolean all = members().stream()
                .filter(member -> member.isRequired() && member.group() == 0)
                .allMatch(member -> {
                    Shape shape = member.slot().wireShape();
                    return !member.explicitlyRequired()
                            && (shape instanceof ListShape
                                    || shape instanceof MapShape
                                    || (shape instanceof ObjectShape object && object.canBeAbsentIn(dialect, outer))
                                    || (dialect == Dialect.FORM && isBoolean(shape)));
                });
        outer.remove(this);
        return all;
    }

    private static boolean isBoolean(Shape shape) {
        return shape instanceof ScalarShape scalar && scalar.scalar() == Scalar.BOOLEAN;
    }

    /**
     * The parts of an object.
     *
     * @param creator takes an {@code Object[]} with a value for each member, by index, and gives the object
     * @param constructor if making the object is nothing but one call: takes the values of the members at
     *     {@code constructorIndexes}
     * @param tuple whether it is a list of its members on the wire
     * @param ignoredKeys keys that are passed over even where unknown keys are refused
     * @param immutable whether it is a record
     */
    public record Definition(
            List<Member> members,
            Call creator,
            @Nullable MethodHandle constructor,
            List<Integer> constructorIndexes,
            @Nullable Tag tag,
            boolean tuple,
            UnknownKeys unknownKeys,
            Predicate<String> ignoredKeys,
            Lifecycle lifecycle,
            Annotations annotations,
            boolean immutable) {}
}
