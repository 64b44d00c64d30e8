package dev.typedcodec.benchmarks.model;

import com.dslplatform.json.CompiledJson;
import io.avaje.jsonb.Json;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.List;

/** Very many small records with constraints. */
@Json
@CompiledJson
public record Families(List<@Valid Parent> parents) {

    @Json
    @CompiledJson
    public record Parent(@NotBlank String name, List<@Valid Child> children) {}

    @Json
    @CompiledJson
    public record Child(
            @NotBlank String name, @PositiveOrZero int age, boolean enrolled) {}
}
