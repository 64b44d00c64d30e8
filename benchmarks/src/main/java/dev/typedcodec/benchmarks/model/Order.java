package dev.typedcodec.benchmarks.model;

import com.dslplatform.json.CompiledJson;
import io.avaje.jsonb.Json;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A typical request body, with constraints. */
@Json
@CompiledJson
public record Order(
        @NotNull UUID id,
        @NotNull OffsetDateTime placedAt,
        @NotNull Status status,
        @NotBlank @Size(max = 100) String customerName,
        @NotNull @Email String email,
        @NotNull @Valid Address address,
        boolean gift,
        @Nullable @Size(max = 500) String note,
        @Size(max = 10) List<@NotBlank String> tags,
        @Size(min = 1, max = 100) List<@Valid Line> lines) {

    public enum Status {
        PLACED,
        PAID,
        SHIPPED,
        CANCELLED
    }

    @Json
    @CompiledJson
    public record Address(
            @NotBlank String street,
            @NotBlank String city,
            @Size(max = 10) String postcode,
            @Pattern(regexp = "[A-Z]{2}") String country) {}

    @Json
    @CompiledJson
    public record Line(
            @Size(min = 3, max = 20) String sku,
            @NotBlank String title,
            @Min(1) @Max(999) int quantity,
            @NotNull @Positive BigDecimal price) {}
}
