package dev.typedcodec.benchmarks.model;

import com.dslplatform.json.CompiledJson;
import io.avaje.jsonb.Json;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** citm_catalog.json: indented, with small records, maps and nulls. */
@Json
@CompiledJson
public record Catalog(
        Map<String, String> areaNames,
        Map<String, String> audienceSubCategoryNames,
        Map<String, String> blockNames,
        Map<String, Show> events,
        List<Performance> performances,
        Map<String, String> seatCategoryNames,
        Map<String, String> subTopicNames,
        Map<String, String> subjectNames,
        Map<String, String> topicNames,
        Map<String, List<Integer>> topicSubTopics,
        Map<String, String> venueNames) {

    @Json
    @CompiledJson
    public record Show(
            @Nullable String description,
            int id,
            @Nullable String logo,
            String name,
            List<Integer> subTopicIds,
            @Nullable String subjectCode,
            @Nullable String subtitle,
            List<Integer> topicIds) {}

    @Json
    @CompiledJson
    public record Performance(
            int eventId,
            int id,
            @Nullable String logo,
            @Nullable String name,
            List<Price> prices,
            List<SeatCategory> seatCategories,
            @Nullable String seatMapImage,
            long start,
            String venueCode) {}

    @Json
    @CompiledJson
    public record Price(int amount, int audienceSubCategoryId, int seatCategoryId) {}

    @Json
    @CompiledJson
    public record SeatCategory(List<Area> areas, int seatCategoryId) {}

    @Json
    @CompiledJson
    public record Area(int areaId, List<Integer> blockIds) {}
}
