package dev.typedcodec.spring.internal.host;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.introspect.ClassIntrospector;
import tools.jackson.databind.introspect.JacksonAnnotationIntrospector;
import tools.jackson.databind.introspect.MixInHandler;
import tools.jackson.databind.introspect.MixInResolver;
import tools.jackson.databind.json.JsonMapper;

/**
 * Finds the classes that the application's mapper sees otherwise than a standard one, as through an annotation
 * introspector, rules of visibility or registered subtypes. We go by declarations, and could show what it hides.
 */
final class Introspection {

    private final JsonMapper application;
    private final boolean unusual;
    private final SingletonSupplier<JsonMapper> standard;

    Introspection(JsonMapper application) {
        SerializationConfig config = application.serializationConfig();
        SerializationConfig plain = JsonMapper.shared().serializationConfig();
        this.application = application;
        this.unusual = config.getAnnotationIntrospector().getClass() != JacksonAnnotationIntrospector.class
                || config.getAccessorNaming() != plain.getAccessorNaming()
                || !config.getDefaultVisibilityChecker()
                        .toString()
                        .equals(plain.getDefaultVisibilityChecker().toString())
                || Arrays.stream(MapperFeature.values())
                        .anyMatch(feature -> config.isEnabled(feature) != plain.isEnabled(feature));
        this.standard = SingletonSupplier.of(() -> JsonMapper.builder()
                .propertyNamingStrategy(config.getPropertyNamingStrategy())
                .mixInHandler(new MixInHandler(new MixIns(config)))
                .build());
    }

    boolean seesDifferently(Class<?> type) {
        SerializationConfig own = application.serializationConfig();
        boolean tagged = TypeHierarchy.of(type)
                .flatMap(supertype ->
                        Stream.concat(Stream.of(supertype), Stream.ofNullable(own.findMixInClassFor(supertype))))
                .anyMatch(declaration -> declaration.isAnnotationPresent(JsonTypeInfo.class));
        return (unusual || tagged)
                && !facts(own, type).equals(facts(standard.obtain().serializationConfig(), type));
    }

    /** The order in which the mapper writes a record's members, if that is not a standard mapper's. */
    List<String> order(Class<?> type) {
        if (!unusual || !type.isRecord()) {
            return List.of();
        }
        List<String> own = names(application.serializationConfig(), type);
        return own.equals(names(standard.obtain().serializationConfig(), type)) ? List.of() : own;
    }

    private static List<Object> facts(SerializationConfig config, Class<?> type) {
        AnnotatedClass declaration =
                config.classIntrospectorInstance().introspectClassAnnotations(config.constructType(type));
        List<Object> facts = new ArrayList<>();
        facts.add(handling(config, declaration));
        facts.add(Set.copyOf(config.getSubtypeResolver().collectAndResolveSubtypesByClass(config, declaration)));
        facts.add(written(config, type).stream()
                .map(member ->
                        Arrays.<@Nullable Object>asList(member.getName(), handling(config, member.getAccessor())))
                .collect(Collectors.toSet()));
        return facts;
    }

    private static List<String> names(SerializationConfig config, Class<?> type) {
        return written(config, type).stream()
                .map(BeanPropertyDefinition::getName)
                .toList();
    }

    /** The members that Jackson writes, or none if it finds them in conflict. */
    private static List<BeanPropertyDefinition> written(SerializationConfig config, Class<?> type) {
        JavaType javaType = config.constructType(type);
        ClassIntrospector classes = config.classIntrospectorInstance();
        try {
            return classes
                    .introspectForSerialization(javaType, classes.introspectClassAnnotations(javaType))
                    .findProperties()
                    .stream()
                    .filter(member -> member.getAccessor() != null)
                    .toList();
        } catch (IllegalArgumentException | JacksonException conflicting) {
            return List.of();
        }
    }

    private static List<@Nullable Object> handling(SerializationConfig config, Annotated place) {
        AnnotationIntrospector annotations = config.getAnnotationIntrospector();
        JsonFormat.Value format = annotations.findFormat(config, place);
        JsonInclude.Value inclusion = annotations.findPropertyInclusion(config, place);
        JsonIgnoreProperties.Value ignored = annotations.findPropertyIgnoralByName(config, place);
        return Arrays.asList(
                annotations.findSerializer(config, place) != null,
                annotations.findDeserializer(config, place) != null,
                annotations.findSerializationConverter(config, place) != null,
                annotations.findDeserializationConverter(config, place) != null,
                annotations.findFilterId(config, place),
                Objects.requireNonNullElse(format, JsonFormat.Value.empty()),
                Objects.requireNonNullElse(inclusion, JsonInclude.Value.empty()),
                ignored == null ? Set.of() : ignored.getIgnored());
    }

    /** The mix-ins of a mapper, which is immutable. */
    private record MixIns(SerializationConfig config) implements MixInResolver {

        @Override
        public @Nullable Class<?> findMixInClassFor(Class<?> type) {
            return config.findMixInClassFor(type);
        }

        @Override
        public boolean hasMixIns() {
            return config.hasMixIns();
        }

        @Override
        public MixInResolver snapshot() {
            return this;
        }
    }
}
