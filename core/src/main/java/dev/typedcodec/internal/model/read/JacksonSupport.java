package dev.typedcodec.internal.model.read;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import dev.typedcodec.internal.model.Annotations;
import dev.typedcodec.internal.model.JacksonNaming;
import jakarta.validation.GroupSequence;
import java.lang.annotation.Annotation;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonNaming;
import tools.jackson.databind.annotation.JsonSerialize;

/** Knows which of Jackson's annotations we honour. One that is not listed here leaves its type to Jackson. */
public final class JacksonSupport {

    /** The simple names of those that we honour, some only in the forms that {@link #objection} lets pass. */
    public static final Set<String> HONOURED = Set.of(
            "JacksonAnnotation",
            "JacksonAnnotationsInside",
            "JsonAlias",
            "JsonAnyGetter",
            "JsonAnySetter",
            "JsonClassDescription",
            "JsonCreator",
            "JsonDeserialize",
            "JsonEnumDefaultValue",
            "JsonFormat",
            "JsonGetter",
            "JsonIgnore",
            "JsonIgnoreProperties",
            "JsonIgnoreType",
            "JsonInclude",
            "JsonIncludeProperties",
            "JsonNaming",
            "JsonPOJOBuilder",
            "JsonProperty",
            "JsonPropertyDescription",
            "JsonPropertyOrder",
            "JsonRootName",
            "JsonSerialize",
            "JsonSetter",
            "JsonSubTypes",
            "JsonTypeInfo",
            "JsonTypeName",
            "JsonUnwrapped",
            "JsonValue",
            "EnumNaming");

    private static final Set<Class<?>> ONLY_ON_TYPES = Set.of(
            JsonTypeInfo.class,
            JsonSubTypes.class,
            JsonIgnoreProperties.class,
            JsonIncludeProperties.class,
            JsonPropertyOrder.class);

    private static final JsonDeserialize PLAIN =
            Objects.requireNonNull(Plain.class.getAnnotation(JsonDeserialize.class));

    private JacksonSupport() {}

    /** Why we cannot honour an annotation there, or {@code null} if we can, or if it is not Jackson's. */
    static @Nullable String objection(Annotation annotation, boolean onType) {
        Class<?> kind = annotation.annotationType();
        String name = "@" + kind.getSimpleName();
        if (kind == GroupSequence.class || kind.getSimpleName().equals("GroupSequenceProvider")) {
            return name;
        }
        if (!isJacksons(kind)) {
            return null;
        }
        if (!HONOURED.contains(kind.getSimpleName())) {
            return name;
        }
        if (!onType && ONLY_ON_TYPES.contains(kind)) {
            return name + " on a member";
        }
        String form = unsupportedForm(annotation, onType);
        return form == null ? null : name + " with " + form;
    }

    static boolean isJacksons(Class<?> kind) {
        return kind.getPackageName().equals(JsonProperty.class.getPackageName())
                || kind.getPackageName().equals(JsonNaming.class.getPackageName());
    }

    /** Whether the class, or anything that it declares, has an annotation of Jackson's. */
    static boolean annotates(ClassScan scan) {
        return !scan.lineage().isEmpty()
                && Stream.concat(Stream.of(scan.annotations()), scan.annotatedMembers().values().stream())
                        .flatMap(annotations -> annotations.all().stream())
                        .anyMatch(annotation -> isJacksons(annotation.annotationType()));
    }

    /** Whether Jackson needs to see this annotation when it handles a single member for us. */
    static boolean formatsValue(Annotation annotation) {
        return annotation instanceof JsonSerialize
                || annotation instanceof JsonDeserialize
                || annotation instanceof JsonFormat;
    }

    static boolean changesEither(Annotations annotations, Class<?> raw) {
        return changesReading(annotations, raw) || changesWriting(annotations);
    }

    static boolean changesReading(Annotations annotations, Class<?> raw) {
        JsonDeserialize given = annotations.find(JsonDeserialize.class);
        return given != null
                && (given.using() != PLAIN.using()
                        || given.contentUsing() != PLAIN.contentUsing()
                        || given.keyUsing() != PLAIN.keyUsing()
                        || given.converter() != PLAIN.converter()
                        || given.contentConverter() != PLAIN.contentConverter()
                        || (given.as() != PLAIN.as() && given.as() != raw)
                        || given.keyAs() != PLAIN.keyAs()
                        || given.contentAs() != PLAIN.contentAs());
    }

    static boolean changesWriting(Annotations annotations) {
        JsonSerialize given = annotations.find(JsonSerialize.class);
        return given != null && !given.equals(Plain.class.getAnnotation(JsonSerialize.class));
    }

    private static @Nullable String unsupportedForm(Annotation annotation, boolean onType) {
        if (annotation instanceof JsonTypeInfo info) {
            return switch (info.use()) {
                case CLASS, MINIMAL_CLASS, CUSTOM -> "use = " + info.use();
                default ->
                    info.include().name().equals("EXTERNAL_PROPERTY")
                                    || info.include().name().equals("NOTHING")
                            ? "include = " + info.include()
                            : null;
            };
        }
        if (annotation instanceof JsonInclude include) {
            return include.value() == JsonInclude.Include.CUSTOM || include.content() == JsonInclude.Include.CUSTOM
                    ? "a filter"
                    : null;
        }
        if (annotation instanceof JsonSetter setter) {
            return setter.nulls() != Nulls.DEFAULT || setter.contentNulls() != Nulls.DEFAULT
                    ? "a rule for nulls"
                    : null;
        }
        if (annotation instanceof JsonSerialize serialize) {
            return serialize.nullsUsing() != ValueSerializer.None.class ? "nullsUsing" : null;
        }
        if (annotation instanceof JsonNaming naming) {
            return JacksonNaming.supports(naming.value()) ? null : "a strategy that does not extend NamingBase";
        }
        if (annotation instanceof JsonFormat format) {
            if (onType && (format.with().length > 0 || format.without().length > 0)) {
                return "features, on a type";
            }
            boolean reshapes = onType
                    ? !Set.of("ANY", "ARRAY", "OBJECT", "POJO", "NATURAL")
                            .contains(format.shape().name())
                    : format.shape() == JsonFormat.Shape.ARRAY;
            return reshapes ? "shape = " + format.shape() + (onType ? "" : ", on a member") : null;
        }
        return null;
    }

    /** Has each attribute at its default, to compare with. */
    @JsonSerialize
    @JsonDeserialize
    private interface Plain {}
}
