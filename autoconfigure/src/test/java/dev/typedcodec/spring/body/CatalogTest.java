package dev.typedcodec.spring.body;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.constraints.Positive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Real input, from the corpus that {@code TYPED_CODEC_CORPUS} names. */
@EnabledIfEnvironmentVariable(named = "TYPED_CODEC_CORPUS", matches = ".+")
class CatalogTest extends AgainstTheShop {

    record Catalog(
            Map<Long, String> areaNames,
            Map<Long, String> audienceSubCategoryNames,
            Map<Long, String> blockNames,
            Map<Long, Event> events,
            List<Performance> performances,
            Map<Long, String> seatCategoryNames,
            Map<Long, String> subTopicNames,
            Map<Long, String> subjectNames,
            Map<Long, String> topicNames,
            Map<Long, List<Long>> topicSubTopics,
            Map<String, String> venueNames) {}

    record Event(
            @Nullable String description,
            long id,
            @Nullable String logo,
            String name,
            List<Long> subTopicIds,
            @Nullable String subjectCode,
            @Nullable String subtitle,
            List<Long> topicIds) {}

    record Performance(
            long eventId,
            long id,
            @Nullable String logo,
            @Nullable String name,
            List<Price> prices,
            List<SeatCategory> seatCategories,
            @Nullable String seatMapImage,
            long start,
            String venueCode) {}

    record Price(@Positive int amount, long audienceSubCategoryId, long seatCategoryId) {}

    record SeatCategory(List<Area> areas, long seatCategoryId) {}

    record Area(long areaId, List<Long> blockIds) {}

    @RestController
    static class Catalogs {
        @PostMapping("/catalogs")
        Catalog echo(@RequestBody Catalog catalog) {
            return catalog;
        }
    }

    @Test
    void comesBackEqual() throws IOException {
        byte[] catalog = catalog();

        assertThat(JsonMapper.shared()
                        .readTree(shop.post("/catalogs", catalog, "application/json")
                                .bytes()))
                .isEqualTo(JsonMapper.shared().readTree(catalog));
    }

    @Test
    void findsThreeSpoiledValuesDeepInside() throws IOException {
        JsonNode catalog = JsonMapper.shared().readTree(catalog());
        ((ArrayNode) catalog.at("/events/138586341/topicIds")).setNull(1);
        ((ObjectNode) catalog.at("/performances/17/prices/0")).put("amount", -1);
        ((ObjectNode) catalog.at("/performances/200/seatCategories/0/areas/1")).put("areaId", "x");

        assertThat(shop.post("/catalogs", JsonMapper.shared().writeValueAsBytes(catalog), "application/json")
                        .problems())
                .containsExactly(
                        "/events/138586341/topicIds/1 null",
                        "/performances/17/prices/0/amount too_small",
                        "/performances/200/seatCategories/0/areas/1/areaId type");
    }

    private static byte[] catalog() throws IOException {
        return Files.readAllBytes(Path.of(System.getenv("TYPED_CODEC_CORPUS"), "citm_catalog.json"));
    }
}
