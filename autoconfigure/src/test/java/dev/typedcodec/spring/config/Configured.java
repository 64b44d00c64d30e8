package dev.typedcodec.spring.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.Secret;
import dev.typedcodec.spring.TypedProperties;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.URI;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.bind.Name;
import org.springframework.boot.convert.DataSizeUnit;
import org.springframework.boot.convert.Delimiter;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.util.unit.DataSize;
import org.springframework.util.unit.DataUnit;

/** What the golden configuration files bind to. Like them, it is never edited. */
@TypedProperties(value = "golden", allowedKeys = "legacy")
record Configured(
        Names names,
        List<String> texts,
        Scalars scalars,
        Converted converted,
        Lists lists,
        @Default("{team: ml}") Map<String, String> labels,
        List<Server> servers,
        Object extra,
        Optimizers optimizers,
        Emptied emptied,
        Absent absent,
        @Secret String token) {

    static final Configured VALUE = new Configured(
            new Names("a", "b", "c", "d", "e", "f"),
            List.of(
                    "NO",
                    "1.10",
                    "01234",
                    "#fff",
                    "*/5 * * * * *",
                    "null",
                    "",
                    "Zürich 東京",
                    "café",
                    "v1.10",
                    "fallback",
                    "${literal}"),
            new Scalars(
                    255,
                    0.0003,
                    new BigDecimal("19.90"),
                    true,
                    List.of(Level.VERY_HIGH, Level.VERY_HIGH, Level.LOW),
                    UUID.fromString("123e4567-e89b-12d3-a456-426614174000"),
                    OffsetDateTime.parse("2026-01-02T03:04:05+01:00"),
                    URI.create("https://example.org/a?b=c")),
            new Converted(
                    List.of(Duration.ofSeconds(10), Duration.ofHours(1), Duration.ofMillis(250)),
                    Duration.ofSeconds(90),
                    Period.of(1, 6, 0),
                    DataSize.ofMegabytes(5),
                    DataSize.ofKilobytes(2),
                    UTF_8,
                    InetAddress.getLoopbackAddress(),
                    Locale.forLanguageTag("de-CH"),
                    new ClassPathResource("banner.txt"),
                    LocalDate.of(2026, 1, 2),
                    List.of("a,b", "c"),
                    new Colour(1, 2, 3),
                    Bean.of(7)),
            new Lists(List.of(1, 2), List.of(64, 32), List.of(8, 4), List.of(5)),
            Map.of("team", "ml", "a.b", "dotted", "c/d", "bracketed", "read:orders", "colon", "NO", "norway"),
            List.of(new Server("a", 1), new Server("a", 2), new Server("c", 3)),
            Map.of("list", List.of("x", "y")),
            new Optimizers(new Adam(0.01, 0.8), new Sgd(0.1, 0), new Sgd(0.2, 0.9), new Sgd(0.3, 0)),
            new Emptied("", List.of(), Map.of(), null, null, new Adam(0.001, 0.9)),
            new Absent(Duration.ofSeconds(30), List.of("a", "b"), List.of(), null),
            "s3cret");

    record Names(
            String kebabCase,
            String camelCase,
            String snakeCase,
            String upperCase,
            @Name("import") String imported,
            @JsonIgnore String hidden) {}

    enum Level {
        LOW,
        VERY_HIGH
    }

    record Scalars(
            int hex,
            double rate,
            BigDecimal price,
            boolean enabled,
            List<Level> levels,
            UUID id,
            OffsetDateTime at,
            URI uri) {}

    record Converted(
            List<Duration> durations,
            @DurationUnit(ChronoUnit.SECONDS) Duration seconds,
            Period period,
            DataSize size,
            @DataSizeUnit(DataUnit.KILOBYTES) DataSize kilobytes,
            Charset charset,
            InetAddress address,
            Locale locale,
            Resource resource,
            @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate day,
            @Delimiter(";") List<String> parts,
            Colour colour,
            Bean bean) {}

    record Colour(int red, int green, int blue) {}

    record Lists(List<Integer> indexed, List<Integer> commas, List<Integer> flow, List<Integer> replaced) {}

    record Server(String host, int port) {}

    sealed interface Optimizer {}

    record Adam(@Default("0.001") double lr, @Default("0.9") double beta) implements Optimizer {}

    record Sgd(double lr, @Default("0") double momentum) implements Optimizer {}

    record Optimizers(
            @Default("{type: adam, beta: 0.8}") Optimizer tuned,
            Optimizer tagged,
            Optimizer untagged,
            Optimizer changed) {}

    record Emptied(
            String text,
            List<Integer> list,
            Map<String, String> map,
            @Nullable Integer number,
            @Nullable Server server,
            @Default("{type: adam}") Optimizer optimizer) {}

    record Absent(
            @Default("30s") Duration ours,
            @DefaultValue({"a", "b"}) List<String> boots,
            List<String> list,
            @Nullable String text) {}

    public static final class Bean {
        private int maxSize;

        static Bean of(int maxSize) {
            Bean bean = new Bean();
            bean.setMaxSize(maxSize);
            return bean;
        }

        public void setMaxSize(int maxSize) {
            this.maxSize = maxSize;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Bean that && maxSize == that.maxSize;
        }

        @Override
        public int hashCode() {
            return maxSize;
        }
    }
}
