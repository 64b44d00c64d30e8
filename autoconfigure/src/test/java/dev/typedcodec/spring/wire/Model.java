package dev.typedcodec.spring.wire;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonRootName;
import dev.typedcodec.annotation.Default;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.dataformat.xml.annotation.JacksonXmlProperty;
import tools.jackson.dataformat.xml.annotation.JacksonXmlText;

/** The types that travel in these tests. Both servers spell names in snake case. */
final class Model {
    private Model() {}

    enum Status {
        OPEN,
        SHIPPED
    }

    record Range(@Nullable Integer min, @Nullable Integer max) {}

    sealed interface Sort {
        record ByDate(@Default("false") boolean descending) implements Sort {}

        record ByField(String field) implements Sort {}
    }

    record Filter(
            @Nullable String firstName,
            List<Integer> ids,
            List<String> names,
            @Nullable Range age,
            @Nullable Instant since,
            @Default("20") @Max(100) int size,
            @Nullable Sort sort) {}

    record Order(
            String customerName,
            @Min(1) int quantity,
            List<String> tags,
            @Default("OPEN") Status status) {}

    @JsonRootName("price")
    record Price(
            @JacksonXmlProperty(isAttribute = true) String currency,
            @JacksonXmlText BigDecimal amount) {}

    /** A wrapper that is not ours. */
    static final class Envelope<T> {
        public T data;
    }

    record Signup(
            @NotBlank String name,
            boolean newsletter,
            List<String> topics,
            @Nullable Integer age) {}

    record Note(@JsonProperty("_id") @Nullable String id, boolean pinned) {}

    record Chain(@Nullable Chain next, @Default("[]") List<String> notes) {}

    record Line(String sku, int count) {}

    record Wide(
            String text,
            @Nullable String note,
            List<String> words,
            List<Line> lines,
            Map<String, String> labels,
            OffsetDateTime at,
            BigDecimal amount,
            Sort sort) {}
}
