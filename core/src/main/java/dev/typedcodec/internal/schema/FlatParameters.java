package dev.typedcodec.internal.schema;

import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.internal.model.Documentation;
import dev.typedcodec.internal.model.ListShape;
import dev.typedcodec.internal.model.MapShape;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.Tagging;
import dev.typedcodec.internal.model.UnionShape;
import dev.typedcodec.spi.Dialect;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists the single parameters of a query or a form, by the names under which they are written. */
public final class FlatParameters {
    private final Dialect dialect;
    private final Map<String, Parameter> parameters = new LinkedHashMap<>();
    private final Set<Shape> entered = new HashSet<>();

    private FlatParameters(Dialect dialect) {
        this.dialect = dialect;
    }

    public static List<Parameter> of(Binding binding, Dialect dialect, Definitions definitions) {
        FlatParameters flat = new FlatParameters(dialect);
        SchemaWriter writer = new SchemaWriter(binding.engine(), definitions, View.DOCUMENT);
        flat.add("", binding.slot(), null, !binding.slot().nullable(), writer);
        return List.copyOf(flat.parameters.values());
    }

    private void add(String path, Slot slot, @Nullable Member member, boolean needed, SchemaWriter outer) {
        SchemaWriter writer = outer.inside(slot);
        Shape shape = slot.wireShape();
        if (shape instanceof ListShape list && canEnter(list.element().wireShape())) {
            add(path + "[0]", list.element(), null, false, writer);
        } else if (canEnter(shape)) {
            entered.add(shape);
            if (shape instanceof ObjectShape object) {
                addMembers(path, object, needed, writer);
            } else if (shape instanceof UnionShape union) {
                addVariants(path, union, writer);
            }
            entered.remove(shape);
        } else {
            Schema schema = writer.present(slot);
            boolean keyed = shape instanceof MapShape || (entered.contains(shape) && !path.isEmpty());
            boolean required = needed
                    && !keyed
                    && ((member != null && member.explicitlyRequired()) || !readsAsEmpty(shape, schema));
            put(new Parameter(path, required, keyed, member == null ? schema : Remarks.add(schema, member, writer)));
        }
    }

    private boolean canEnter(Shape shape) {
        boolean keyed = (shape instanceof ObjectShape object
                        && !object.definition().tuple())
                || (shape instanceof UnionShape union && union.tagging().style() != Tagging.Style.WRAPPER_ARRAY);
        return keyed && !entered.contains(shape);
    }

    /** These sources cannot spell an empty list, nor a form an unticked box, so they leave them out. */
    private boolean readsAsEmpty(Shape shape, Schema schema) {
        return (shape instanceof ListShape && schema.get("minItems") == null)
                || (dialect == Dialect.FORM && "boolean".equals(schema.get("type")));
    }

    private void addMembers(String path, ObjectShape object, boolean needed, SchemaWriter writer) {
        for (Member member : object.members()) {
            if (member.is(Member.Trait.READ)
                    && !new Documentation(member.slot().type().annotations()).isHidden()) {
                String name = member.is(Member.Trait.REST)
                        ? path
                        : join(path, member.key().name());
                add(name, member.slot(), member, needed && member.isRequired() && member.group() == 0, writer);
            }
        }
    }

    /** No parameter of a variant is required, since the keys that are given may choose another. */
    private void addVariants(String path, UnionShape union, SchemaWriter writer) {
        if (union.tagging().style() == Tagging.Style.PROPERTY) {
            List<String> names =
                    union.variants().stream().map(UnionShape.Variant::name).toList();
            put(new Parameter(
                    join(path, union.tagging().key()),
                    false,
                    false,
                    Schema.ofType("string").with("enum", names)));
        }
        for (UnionShape.Variant variant : union.variants()) {
            add(union.tagging().wraps() ? join(path, variant.name()) : path, variant.slot(), null, false, writer);
        }
    }

    /** Variants may share a name, with different rules for it. */
    private void put(Parameter parameter) {
        parameters.merge(parameter.name, parameter, (known, other) -> {
            List<Schema> earlier = known.schema.keywords().keySet().equals(Set.of("anyOf"))
                    ? known.schema.list("anyOf")
                    : List.of(known.schema);
            Schema either = Schema.anyOf(
                    Stream.concat(earlier.stream(), Stream.of(other.schema)).toList());
            return new Parameter(known.name, false, known.keyed, either);
        });
    }

    private static String join(String path, String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    /**
     * One parameter.
     *
     * @param name empty for a map that takes the keys which no other parameter has
     * @param keyed whether it stands for any number of parameters, spelled {@code name[key]}
     */
    public record Parameter(String name, boolean required, boolean keyed, Schema schema) {}
}
