package dev.typedcodec.schema;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.NoneOf;
import dev.typedcodec.annotation.OneOf;
import dev.typedcodec.annotation.Untagged;
import dev.typedcodec.type.Omittable;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.hibernate.validator.constraints.Range;
import org.jspecify.annotations.Nullable;

/** Types that between them use all that a schema can say, each with a valid document. */
interface Catalog {
    Map<Class<?>, String> SAMPLES =
            Map.of(Scalars.class, """
            {"small": 1, "count": 2, "rate": 0.5, "price": 9.5, "initial": "x", "agreed": true, "name": "Ada",
             "code": "ab", "size": "S", "level": 2, "color": "RED", "stars": 3, "sku": "A-1"}""", Times.class, """
            {"id": "123e4567-e89b-12d3-a456-426614174000", "at": "2026-03-01T10:00:00Z", "day": "2026-03-01",
             "local": "2026-03-01T10:00:00", "time": "10:00:00.5", "shifted": "10:00+02:00", "month": "2026-03",
             "zoned": "2026-03-01T10:00:00+01:00[Europe/Paris]", "took": "PT-1.5S", "every": "P1Y2D"}""", Presence.class, """
            {"note": "n", "maybe": 1, "stated": null, "patch": "p", "clear": null, "retries": 2, "title": "t",
             "anything": [1], "street": "s", "zip": 1, "legacy": 1}""", Containers.class, """
            {"tags": ["a", "b"], "holes": [1, null], "colors": ["RED"], "byColor": {"RED": 1}, "byId": {"7": "x"},
             "pair": [1, "a"], "open": {"id": 1, "extra": 2}, "page": {"items": [1]}, "pages": {"items": [["a", null]]},
             "tree": {"value": 1, "children": [{"value": 2, "children": []}]}}""", Unions.class, """
            {"optimizers": [{"type": "adam", "lr": 0.1}, {"type": "sgd", "momentum": 0.5}], "direct": {"lr": 1},
             "points": [{"x": 1, "y": 2}, {"x": 1, "y": 2, "z": 3}, "origin"], "boxed": {"on": {"level": 1}},
             "listed": ["left", {"by": 1}], "event": {"kind": "click", "x": 1}}""");

    enum Color {
        RED,
        @JsonAlias("VERT")
        GREEN,
        BLUE
    }

    record Sku(@JsonValue @Size(min = 2, max = 4) String text) {}

    record Scalars(
            byte small,
            @Min(1) @Positive @Max(100) int count,

            @Positive @DecimalMax(value = "1", inclusive = false)
            double rate,

            @Min(0) BigDecimal price,
            char initial,
            @AssertTrue boolean agreed,
            @NotBlank @Size(max = 5) String name,

            @Pattern(regexp = "ab|x") @Pattern(regexp = "[a-z]+")
            String code,

            @OneOf({"S", "x"}) @Nullable String size,
            @NoneOf({"0", "7"}) long level,
            @NoneOf("BLUE") Color color,
            @Range(min = 1, max = 5) int stars,
            Sku sku) {}

    record Times(
            UUID id,
            Instant at,
            LocalDate day,
            LocalDateTime local,
            LocalTime time,
            OffsetTime shifted,
            YearMonth month,
            ZonedDateTime zoned,
            Duration took,
            Period every) {}

    record Address(String street, int zip) {}

    @JsonIgnoreProperties("legacy")
    record Presence(
            @Nullable String note,
            Optional<@Min(1) Integer> maybe,
            @JsonProperty(required = true) @Nullable String stated,
            Omittable<String> patch,
            Omittable<@Nullable Color> clear,
            @Default("3") @JsonAlias("tries") int retries,
            @JsonAlias("heading") String title,
            Object anything,
            @JsonUnwrapped @Nullable Address address) {}

    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Pair(int number, @Default("z") String text) {}

    record Open(int id, @JsonAnySetter @JsonAnyGetter Map<String, Integer> rest) {}

    record Page<T extends @Nullable Object>(List<T> items) {}

    record Tree(int value, List<Tree> children) {}

    record Containers(
            @Size(min = 1, max = 2) List<@NotEmpty String> tags,
            List<@Nullable Integer> holes,
            Set<Color> colors,
            @NotEmpty Map<Color, Integer> byColor,
            Map<Integer, String> byId,
            Pair pair,
            Open open,
            Page<Integer> page,
            Page<List<@Nullable String>> pages,
            Tree tree) {}

    sealed interface Optimizer {
        record Adam(@Positive double lr) implements Optimizer {}

        record Sgd(@Min(0) double momentum) implements Optimizer {}
    }

    @Untagged
    sealed interface Point {
        record Flat(int x, int y) implements Point {}

        record Deep(int x, int y, int z) implements Point {}

        record Named(@JsonValue String name) implements Point {}
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
    sealed interface Light {
        @JsonTypeName("on")
        record On(int level) implements Light {}

        @JsonTypeName("Off")
        record Off() implements Light {}
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_ARRAY)
    sealed interface Turn {
        @JsonTypeName("left")
        record Left(int by) implements Turn {}

        @JsonTypeName("Stop")
        record Stop() implements Turn {}
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind", defaultImpl = Event.Other.class)
    sealed interface Event {
        @JsonTypeName("click")
        record Click(int x) implements Event {}

        record Other(@Nullable Integer x) implements Event {}
    }

    record Unions(
            List<Optimizer> optimizers,
            Optimizer.Adam direct,
            List<Point> points,
            Light boxed,
            Turn listed,
            Event event) {}
}
