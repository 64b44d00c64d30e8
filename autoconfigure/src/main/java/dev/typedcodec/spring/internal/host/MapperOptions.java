package dev.typedcodec.spring.internal.host;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.typedcodec.internal.model.Inclusion;
import dev.typedcodec.internal.model.JacksonNaming;
import dev.typedcodec.internal.model.Settings;
import dev.typedcodec.option.UnknownKeys;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.PropertyNamingStrategy;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.json.JsonMapper;

/** Takes over those settings of a mapper that have a counterpart among our options. */
public final class MapperOptions {

    private MapperOptions() {}

    public static void apply(JsonMapper mapper, Settings settings) {
        SerializationConfig writing = mapper.serializationConfig();
        JsonInclude.Value inclusion = writing.getDefaultPropertyInclusion();
        settings.scope = settings.scope
                .withInclusion(
                        Inclusion.of(inclusion.getValueInclusion(), Inclusion.ALWAYS),
                        Inclusion.of(inclusion.getContentInclusion(), Inclusion.ALWAYS))
                .withUnknownKeys(
                        mapper.isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                                ? UnknownKeys.REJECT
                                : UnknownKeys.IGNORE);
        PropertyNamingStrategy naming = writing.getPropertyNamingStrategy();
        if (naming != null && JacksonNaming.supports(naming.getClass())) {
            settings.scope = settings.scope.withNaming(new JacksonNaming(naming));
        }
        StreamReadConstraints most = mapper.tokenStreamFactory().streamReadConstraints();
        settings.limits = settings.limits
                .withMaxDepth(Math.max(1, most.getMaxNestingDepth()))
                .withMaxNumberLength(Math.max(1, most.getMaxNumberLength()))
                .withMaxSize(most.hasMaxDocumentLength() ? most.getMaxDocumentLength() : settings.limits.maxSize());
        settings.keysInAnyCase = mapper.isEnabled(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES);
        settings.indent = mapper.isEnabled(SerializationFeature.INDENT_OUTPUT);
        settings.dates = settings.dates.withZoneId(writing.isEnabled(DateTimeFeature.WRITE_DATES_WITH_ZONE_ID));
        if (writing.hasExplicitTimeZone()) {
            settings.dates = settings.dates.withZone(writing.getTimeZone().toZoneId());
        }
    }
}
