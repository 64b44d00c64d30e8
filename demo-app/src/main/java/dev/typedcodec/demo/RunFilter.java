package dev.typedcodec.demo;

import dev.typedcodec.annotation.Default;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

record RunFilter(
        @Schema(description = "A part of the name") @Nullable
        String name,

        @Schema(description = "Any of these") List<Run.Status> status,
        @Schema(description = "All of these") List<String> tags,
        Range epochs,
        @Nullable Instant since,
        @Default("20") @Min(1) @Max(100) int size) {

    record Range(@Nullable Integer min, @Nullable Integer max) {
        boolean contains(int value) {
            return (min == null || value >= min) && (max == null || value <= max);
        }
    }

    boolean matches(Run run) {
        return (name == null || run.name().contains(name))
                && (status.isEmpty() || status.contains(run.status()))
                && run.tags().containsAll(tags)
                && epochs.contains(run.epochs())
                && (since == null || !run.createdAt().isBefore(since));
    }
}
