package dev.typedcodec.spring.internal.host;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import dev.typedcodec.internal.model.JacksonNaming;
import dev.typedcodec.internal.model.Scalar;
import dev.typedcodec.option.Limits;
import java.time.Duration;
import java.time.Instant;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import tools.jackson.core.Base64Variants;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JacksonSerializable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.PropertyNamingStrategy;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.cfg.CoercionAction;
import tools.jackson.databind.cfg.CoercionInputShape;
import tools.jackson.databind.cfg.DatatypeFeature;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.type.LogicalType;
import tools.jackson.databind.util.StdDateFormat;

/** Knows the settings of a mapper for which we have no option, and which types they leave to Jackson. */
final class MapperFeatures {

    private static final Set<Class<?>> ZONED =
            Set.of(Date.class, Instant.class, OffsetDateTime.class, ZonedDateTime.class, OffsetTime.class);

    private final SerializationConfig writing;
    private final DeserializationConfig reading;
    private final boolean limitsText;
    private final @Nullable String onEveryObject;

    MapperFeatures(JsonMapper mapper) {
        this.writing = mapper.serializationConfig();
        this.reading = mapper.deserializationConfig();
        this.limitsText = mapper.tokenStreamFactory().streamReadConstraints().getMaxStringLength()
                < Limits.standard().maxSize();
        this.onEveryObject = settingOnEveryObject();
    }

    boolean changeReading(Class<?> type) {
        if (changeBoth(type) || takesEmptyText(type) || isMapped(type) || (type == String.class && limitsText)) {
            return true;
        } else if (type.isEnum()) {
            // We read an enum as the mapper writes it, and nothing else.
            return changed(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
                    || changed(
                            EnumFeature.READ_UNKNOWN_ENUM_VALUES_AS_NULL,
                            EnumFeature.WRITE_ENUMS_TO_LOWERCASE,
                            EnumFeature.WRITE_ENUMS_USING_INDEX)
                    || changed(EnumFeature.READ_ENUMS_USING_TO_STRING)
                            != changed(EnumFeature.WRITE_ENUMS_USING_TO_STRING);
        } else if (isList(type)) {
            return changed(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY);
        } else if (isTime(type)) {
            return changed(MapperFeature.ACCEPT_CASE_INSENSITIVE_VALUES)
                    || changed(
                            DateTimeFeature.TRUNCATE_TO_MSECS_ON_READ,
                            DateTimeFeature.ALWAYS_ALLOW_STRINGIFIED_DATE_TIMESTAMPS,
                            DateTimeFeature.USE_TIME_ZONE_FOR_LENIENT_DATE_PARSING);
        }
        return Number.class.isAssignableFrom(ClassUtils.resolvePrimitiveIfNecessary(type))
                && writing.hasFormatFeature(JsonWriteFeature.WRITE_NUMBERS_AS_STRINGS);
    }

    boolean changeWriting(Class<?> type) {
        if (changeBoth(type)
                || (JacksonSerializable.class.isAssignableFrom(type) && !JsonNode.class.isAssignableFrom(type))) {
            return true;
        } else if (isList(type)) {
            return changed(
                    SerializationFeature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED,
                    SerializationFeature.APPLY_JSON_INCLUDE_FOR_CONTAINERS);
        } else if (Map.class.isAssignableFrom(type)) {
            return changed(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);
        }
        return isTime(type) && changed(DateTimeFeature.TRUNCATE_TO_MSECS_ON_WRITE);
    }

    /** The setting that keeps us from taking a record or a class, if there is one. */
    @Nullable
    String objection(Class<?> type) {
        boolean overridden = Arrays.stream(type.getDeclaredFields())
                .map(field -> writing.findConfigOverride(field.getType()))
                .anyMatch(override -> override != null
                        && (override.getIncludeAsProperty() != null
                                || override.getIsIgnoredType() != null
                                || override.getNullHandling() != null));
        return onEveryObject == null && overridden ? "a config override for the type of a member" : onEveryObject;
    }

    private boolean changeBoth(Class<?> type) {
        return writing.findConfigOverride(type) != null
                || (type == byte[].class && !writing.getBase64Variant().equals(Base64Variants.getDefaultVariant()))
                || (type == char[].class && changed(SerializationFeature.WRITE_CHAR_ARRAYS_AS_JSON_ARRAYS))
                || (type == Duration.class
                        ? changed(DateTimeFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
                        : isTime(type) && changed(DateTimeFeature.WRITE_DATES_AS_TIMESTAMPS))
                || (type == Month.class && changed(DateTimeFeature.ONE_BASED_MONTHS))
                || (type == Date.class
                        && (changed(DateTimeFeature.WRITE_UTC_AS_OFFSET)
                                || !(writing.getDateFormat() instanceof StdDateFormat)))
                || (ZONED.contains(type) && writing.hasExplicitTimeZone())
                || (Map.class.isAssignableFrom(type)
                        && changed(
                                DateTimeFeature.WRITE_DATE_KEYS_AS_TIMESTAMPS,
                                EnumFeature.WRITE_ENUM_KEYS_USING_INDEX,
                                EnumFeature.READ_ENUM_KEYS_USING_INDEX));
    }

    private @Nullable String settingOnEveryObject() {
        PropertyNamingStrategy naming = writing.getPropertyNamingStrategy();
        JsonInclude.Value inclusion = writing.getDefaultPropertyInclusion();
        Map<String, Boolean> settings = new LinkedHashMap<>();
        Stream.of(
                        MapperFeature.USE_ANNOTATIONS,
                        MapperFeature.INVERSE_READ_WRITE_ACCESS,
                        MapperFeature.USE_BASE_TYPE_AS_DEFAULT_IMPL,
                        MapperFeature.USE_STATIC_TYPING,
                        SerializationFeature.WRAP_ROOT_VALUE,
                        SerializationFeature.WRITE_EMPTY_JSON_ARRAYS,
                        SerializationFeature.WRITE_SELF_REFERENCES_AS_NULL,
                        DeserializationFeature.UNWRAP_ROOT_VALUE,
                        DeserializationFeature.UNWRAP_SINGLE_VALUE_ARRAYS,
                        DeserializationFeature.FAIL_ON_INVALID_SUBTYPE,
                        DeserializationFeature.ACCEPT_EMPTY_STRING_AS_NULL_OBJECT,
                        DeserializationFeature.ACCEPT_EMPTY_ARRAY_AS_NULL_OBJECT)
                .forEach(feature -> settings.put("a change to " + feature, changed(feature)));
        settings.put(
                "a naming strategy that does not extend NamingBase",
                naming != null && !JacksonNaming.supports(naming.getClass()));
        settings.put(
                "an inclusion filter",
                inclusion.getValueInclusion() == JsonInclude.Include.CUSTOM
                        || inclusion.getContentInclusion() == JsonInclude.Include.CUSTOM);
        settings.put("default typing", writing.getDefaultTyper(writing.constructType(Object.class)) != null);
        settings.put("a default view", writing.getActiveView() != null || reading.getActiveView() != null);
        settings.put(
                "a default format",
                writing.getDefaultFormat().hasShape()
                        || writing.getDefaultFormat().hasPattern());
        settings.put(
                "a default rule for nulls", !reading.getDefaultNullHandling().equals(JsonSetter.Value.empty()));
        settings.put("a problem handler", reading.getProblemHandlers() != null);
        return settings.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }

    /** Whether a coercion has been set up that takes {@code ""} for nothing. */
    private boolean takesEmptyText(Class<?> type) {
        LogicalType kind = LogicalType.fromClass(type, LogicalType.POJO);
        CoercionAction action = reading.findCoercionAction(kind, type, CoercionInputShape.EmptyString);
        return (action == CoercionAction.AsNull || action == CoercionAction.AsEmpty)
                && action
                        != JsonMapper.shared()
                                .deserializationConfig()
                                .findCoercionAction(kind, type, CoercionInputShape.EmptyString);
    }

    private boolean isMapped(Class<?> type) {
        return reading.hasAbstractTypeResolvers()
                && !reading.mapAbstractType(reading.constructType(type)).hasRawClass(type);
    }

    /** Whether any of these features is not at Jackson's default. */
    private boolean changed(Object... features) {
        return Arrays.stream(features).anyMatch(feature -> {
            if (feature instanceof MapperFeature general) {
                return writing.isEnabled(general) != general.enabledByDefault();
            } else if (feature instanceof SerializationFeature written) {
                return writing.isEnabled(written) != written.enabledByDefault();
            } else if (feature instanceof DeserializationFeature read) {
                return reading.isEnabled(read) != read.enabledByDefault();
            }
            return feature instanceof DatatypeFeature typed && writing.isEnabled(typed) != typed.enabledByDefault();
        });
    }

    private static boolean isList(Class<?> type) {
        return Collection.class.isAssignableFrom(type) || (type.isArray() && Scalar.of(type) == null);
    }

    private static boolean isTime(Class<?> type) {
        Scalar scalar = Scalar.of(type);
        return type == Duration.class || (scalar != null && scalar.isDate());
    }
}
