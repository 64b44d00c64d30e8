package dev.typedcodec.internal.model;

import com.fasterxml.jackson.annotation.JsonClassDescription;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What Jackson's and Swagger's annotations tell people about a type or a member. None of it is enforced. */
public record Documentation(Annotations annotations) {
    private static final String SCHEMA = "io.swagger.v3.oas.annotations.media.Schema";
    private static final String ARRAY = "io.swagger.v3.oas.annotations.media.ArraySchema";
    private static final String PARAMETER = "io.swagger.v3.oas.annotations.Parameter";
    private static final String HIDDEN = "io.swagger.v3.oas.annotations.Hidden";

    public static Documentation of(Class<?> type) {
        return new Documentation(Annotations.of(type.getDeclaredAnnotations()));
    }

    /** What is said of each element of a list. */
    public Documentation ofElements() {
        return new Documentation(
                attribute(ARRAY, "schema") instanceof Annotation element
                        ? Annotations.of(new Annotation[] {element})
                        : Annotations.NONE);
    }

    public @Nullable String name() {
        return text("name");
    }

    public @Nullable String title() {
        return text("title");
    }

    public @Nullable String format() {
        return text("format");
    }

    public @Nullable String description() {
        JsonPropertyDescription member = annotations.find(JsonPropertyDescription.class);
        JsonClassDescription type = annotations.find(JsonClassDescription.class);
        String swagger = text("description");
        if (swagger != null) {
            return swagger;
        }
        return member != null ? member.value() : type != null ? type.value() : null;
    }

    /** Values as text. */
    public List<String> examples() {
        List<String> examples = new ArrayList<>();
        if (text("example") != null) {
            examples.add(text("example"));
        }
        if (attribute(SCHEMA, "examples") instanceof String[] more) {
            examples.addAll(List.of(more));
        }
        return examples;
    }

    public boolean isDeprecated() {
        return annotations.has(Deprecated.class) || flag("deprecated");
    }

    public boolean isHidden() {
        return annotations.find(HIDDEN) != null || flag("hidden");
    }

    private boolean flag(String name) {
        return Boolean.TRUE.equals(attribute(SCHEMA, name)) || Boolean.TRUE.equals(attribute(PARAMETER, name));
    }

    private @Nullable String text(String name) {
        for (String kind : List.of(SCHEMA, PARAMETER)) {
            if (attribute(kind, name) instanceof String text && !text.isEmpty()) {
                return text;
            }
        }
        return null;
    }

    private @Nullable Object attribute(String kind, String name) {
        Annotation annotation = annotations.find(kind);
        Annotation array = annotation == null && kind.equals(SCHEMA) ? annotations.find(ARRAY) : null;
        if (array != null) {
            annotation = (Annotation) Annotations.attribute(array, "arraySchema");
        }
        return annotation == null ? null : Annotations.attribute(annotation, name);
    }
}
