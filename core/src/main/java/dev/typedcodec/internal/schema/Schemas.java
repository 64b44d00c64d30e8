package dev.typedcodec.internal.schema;

import dev.typedcodec.internal.bind.Binding;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The schemas of root types. */
public final class Schemas {
    private static final String DRAFT = "https://json-schema.org/draft/2020-12/schema";

    private Schemas() {}

    /** The schema of a value other than {@code null}, with whatever it refers to added to the definitions. */
    public static Schema of(Binding binding, Definitions definitions) {
        return new SchemaWriter(binding.engine(), definitions, View.DOCUMENT).present(binding.slot());
    }

    /** The schema of a JSON document, complete in itself. */
    public static Map<String, Object> document(Binding binding) {
        Definitions definitions = new Definitions(Audience.VALIDATORS);
        Schema root = new SchemaWriter(binding.engine(), definitions, View.DOCUMENT).of(binding.slot());
        String name = definitions.targetOf(root);
        Schema defined = name == null || root.keywords().size() > 1
                ? null
                : definitions.all().get(name);
        if (name == null || defined == null) {
            return complete(root, definitions);
        }
        // The root's own keywords are what readers look for first. Its definition stays only if it recurs.
        Stream<Schema> all = definitions.all().values().stream().flatMap(Schema::parts);
        if (all.noneMatch(part -> name.equals(definitions.targetOf(part)))) {
            definitions.all().remove(name);
        }
        Schema titled = Schema.of("title", name);
        defined.keywords().forEach(titled::with);
        return complete(titled, definitions);
    }

    /** The schema of a configuration file that has some of a value's keys under a prefix, and anything beside it. */
    public static Map<String, Object> configuration(Binding binding, String prefix) {
        Definitions definitions = new Definitions(Audience.VALIDATORS);
        Schema value = new SchemaWriter(binding.engine(), definitions, View.CONFIGURATION).of(binding.slot());
        return complete(prefix.isEmpty() ? value : under(prefix, value), definitions);
    }

    /** A file may nest the parts of a prefix, or join any of them with dots. */
    private static Schema under(String prefix, Schema value) {
        Map<String, Schema> properties = new LinkedHashMap<>();
        for (int dot = prefix.indexOf('.'); dot >= 0; dot = prefix.indexOf('.', dot + 1)) {
            properties.put(prefix.substring(0, dot), under(prefix.substring(dot + 1), value));
        }
        properties.put(prefix, value);
        return Schema.of("properties", properties);
    }

    private static Map<String, Object> complete(Schema root, Definitions definitions) {
        return Schema.of("$schema", DRAFT)
                .and(root)
                .with("$defs", definitions.all())
                .toMap();
    }
}
