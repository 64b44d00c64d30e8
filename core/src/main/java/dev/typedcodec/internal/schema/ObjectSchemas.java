package dev.typedcodec.internal.schema;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import dev.typedcodec.internal.model.Documentation;
import dev.typedcodec.internal.model.MapShape;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.Member.Trait;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.Tag;
import dev.typedcodec.option.UnknownKeys;
import dev.typedcodec.spi.Keys;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The schemas of records and classes. */
record ObjectSchemas(SchemaWriter writer) {
    Schema refer(ObjectShape shape) {
        ObjectShape.Definition definition = shape.definition();
        List<?> members = shape.members().stream()
                .map(member -> List.of(
                        member.is(Trait.READ) || member.is(Trait.WRITTEN)
                                ? member.key().name()
                                : "",
                        member.traits(),
                        member.slot().scope(),
                        member.slot().nullable()))
                .toList();
        return writer.define(
                shape.type(),
                Arrays.asList(members, definition.tag(), definition.tuple(), definition.unknownKeys()),
                () -> Remarks.add(
                        definition.tuple() ? tuple(shape) : object(shape, false),
                        new Documentation(definition.annotations())));
    }

    /** {@code anyTag} is for the variant that an unknown tag selects. */
    Schema object(ObjectShape shape, boolean anyTag) {
        Tag tag = shape.tag();
        List<Member> members = shape.members().stream().filter(this::isShown).toList();
        Map<String, Schema> properties = new LinkedHashMap<>();
        members.forEach(member -> namesOf(member).forEach(name -> properties.put(name, member(member))));
        Schema schema = Schema.ofType("object")
                .with("properties", tag == null ? properties : tagged(properties, tag, anyTag))
                .with("additionalProperties", others(shape));
        if (writer.view() == View.DOCUMENT) {
            require(schema, members, writer.generatesCode() ? tag : null);
        }
        if (writer.view() == View.CONFIGURATION) {
            return TypedSpellings.relaxKeys(schema);
        }
        boolean closed =
                schema.get("additionalProperties") != null && !writer.view().isOverlay();
        return schema.with("patternProperties", closed ? ignored(shape) : null);
    }

    private Schema member(Member member) {
        // In a patch, null takes a member away, which leaves its default.
        boolean removable = writer.view() == View.PATCH && !member.isRequired();
        Schema schema = removable ? writer.present(member.slot()).orNull() : writer.of(member.slot());
        return Remarks.add(schema, member, writer).with("x-aliases", writer.generatesCode() ? member.aliases() : null);
    }

    private boolean isShown(Member member) {
        boolean hidden =
                writer.generatesCode() && new Documentation(member.slot().type().annotations()).isHidden();
        return !hidden
                && !member.is(Trait.REST)
                && (member.is(Trait.READ)
                        || (member.is(Trait.WRITTEN) && !writer.view().isOverlay()));
    }

    private List<String> namesOf(Member member) {
        return Stream.concat(
                        Stream.of(member.key().name()),
                        writer.generatesCode() ? Stream.of() : member.aliases().stream())
                .distinct()
                .toList();
    }

    private Map<String, Schema> tagged(Map<String, Schema> members, Tag tag, boolean anyTag) {
        Schema name = writer.generatesCode()
                ? Schema.ofType("string").with("enum", List.of(tag.name()))
                : Schema.listing(tag.names());
        if (anyTag) {
            name = Schema.of("not", Schema.of("type", List.of("object", "array")));
        } else if (writer.view() == View.CONFIGURATION) {
            name = TypedSpellings.orName(name, tag.names());
        }
        Map<String, Schema> properties = new LinkedHashMap<>(Map.of(tag.key(), name));
        members.forEach(properties::putIfAbsent);
        return properties;
    }

    private void require(Schema schema, List<Member> members, @Nullable Tag tag) {
        List<String> required = new ArrayList<>(tag == null ? List.of() : List.of(tag.key()));
        Map<String, List<String>> dependent = new LinkedHashMap<>();
        List<Schema> spellings = new ArrayList<>();
        for (Member member : members) {
            List<String> names = namesOf(member);
            boolean always = member.isRequired() && member.group() == 0;
            if (names.size() > 1) {
                spellings.add(oneName(names, always));
            } else if (always && !required.contains(names.get(0))) {
                required.add(names.get(0));
            }
            List<String> needed = members.stream()
                    .filter(other -> other != member && other.group() == member.group() && other.isRequired())
                    .filter(other -> member.group() > 0 && namesOf(other).size() == 1)
                    .map(other -> other.key().name())
                    .toList();
            if (member.is(Trait.READ) && !needed.isEmpty()) {
                names.forEach(name -> dependent.put(name, needed));
            }
        }
        schema.with("required", required).with("dependentRequired", dependent).with("allOf", spellings);
    }

    /** A member that is given under two of its names is a duplicate. */
    private static Schema oneName(List<String> names, boolean required) {
        List<Schema> given = names.stream().map(Schema::requiring).toList();
        Stream<Schema> absent = required ? Stream.of() : Stream.of(Schema.of("not", Schema.anyOf(given)));
        return Schema.of("oneOf", Stream.concat(given.stream(), absent).toList());
    }

    private @Nullable Object others(ObjectShape shape) {
        Member rest = shape.rest();
        if (rest != null) {
            return rest.slot().shape() instanceof MapShape map
                    ? writer.inside(rest.slot()).entryOf(map)
                    : null;
        }
        return writer.view().isOverlay() || shape.definition().unknownKeys() == UnknownKeys.REJECT ? false : null;
    }

    private @Nullable Map<String, Schema> ignored(ObjectShape shape) {
        // The model can tell whether a key is ignored, but keeps no list of them.
        JsonIgnoreProperties listed = shape.definition().annotations().find(JsonIgnoreProperties.class);
        Stream<String> declared = shape.members().stream()
                .flatMap(member ->
                        Stream.of(member.name(), member.slot().scope().naming().apply(member.name())));
        List<String> keys = Stream.concat(listed == null ? Stream.of() : Stream.of(listed.value()), declared)
                .filter(key -> shape.keys().indexOf(key) == Keys.UNKNOWN)
                .filter(shape.definition().ignoredKeys())
                .distinct()
                .toList();
        return keys.isEmpty() || writer.generatesCode() ? null : Map.of(Patterns.literally(keys), Schema.any());
    }

    private Schema tuple(ObjectShape shape) {
        List<Member> members = shape.members().stream()
                .filter(member -> member.is(Trait.READ) || member.is(Trait.WRITTEN))
                .toList();
        int fewest = IntStream.range(0, members.size())
                        .filter(i -> members.get(i).isRequired())
                        .max()
                        .orElse(-1)
                + 1;
        return Schema.ofType("array")
                .with("prefixItems", members.stream().map(this::element).toList())
                .with("minItems", fewest)
                .with("maxItems", members.size());
    }

    private Schema element(Member member) {
        Schema schema = member(member);
        return schema.get("title") == null ? schema.with("title", member.key().name()) : schema;
    }
}
