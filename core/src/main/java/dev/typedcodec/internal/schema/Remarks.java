package dev.typedcodec.internal.schema;

import dev.typedcodec.internal.model.DefaultValue;
import dev.typedcodec.internal.model.Documentation;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.Shapes;
import dev.typedcodec.internal.model.Slot;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** The keywords that inform and check nothing: descriptions, examples and defaults. */
final class Remarks {
    private Remarks() {}

    static Schema add(Schema schema, Documentation documentation) {
        if (schema.get("items") instanceof Schema element) {
            add(element, documentation.ofElements());
        }
        boolean text = isText(schema);
        return schema.with("title", documentation.title())
                .with("description", documentation.description())
                .with("format", documentation.format())
                .with("deprecated", documentation.isDeprecated() ? true : null)
                .with(
                        "examples",
                        documentation.examples().stream()
                                .map(example -> text ? example : parsed(example))
                                .toList());
    }

    static Schema add(Schema schema, Member member, SchemaWriter writer) {
        add(schema, new Documentation(member.slot().type().annotations()));
        if (writer.view() == View.DOCUMENT) {
            schema.with("readOnly", member.is(Member.Trait.READ) ? null : true)
                    .with("writeOnly", member.is(Member.Trait.WRITTEN) ? null : true);
        }
        return schema.with("default", defaultOf(member, writer));
    }

    /** A default that comes from code may differ each time, or hold what the environment does, so it is not shown. */
    private static @Nullable Object defaultOf(Member member, SchemaWriter writer) {
        DefaultValue given = member.defaultValue();
        Slot slot = member.slot();
        if (given == null || writer.view() == View.PATCH || writer.secret() || Shapes.holdsSecret(slot)) {
            return null;
        }
        boolean fromCode = given instanceof DefaultValue.Supplied || holdsDefaultFromCode(slot);
        Object plain = fromCode ? null : writer.plain(slot, writer.engine().defaultOf(member));
        // The keys of an object are spelled otherwise in configuration.
        return writer.view() == View.CONFIGURATION && hasKeys(plain) ? null : plain;
    }

    private static boolean holdsDefaultFromCode(Slot slot) {
        return Shapes.reachable(slot).stream()
                .flatMap(part -> part.shape() instanceof ObjectShape object ? object.members().stream() : Stream.of())
                .anyMatch(member -> member.defaultValue() instanceof DefaultValue.Supplied);
    }

    private static boolean hasKeys(@Nullable Object plain) {
        return plain instanceof Map<?, ?>
                || (plain instanceof Collection<?> list && list.stream().anyMatch(Remarks::hasKeys));
    }

    private static Object parsed(String example) {
        try {
            Object value = JsonMapper.shared().readValue(example, Object.class);
            return value == null ? example : value;
        } catch (JacksonException notJson) {
            return example;
        }
    }

    private static boolean isText(Schema schema) {
        Object type = schema.get("type");
        return "string".equals(type)
                || (type instanceof List<?> types && types.get(0).equals("string"))
                || schema.list("anyOf").stream().limit(1).anyMatch(Remarks::isText);
    }
}
