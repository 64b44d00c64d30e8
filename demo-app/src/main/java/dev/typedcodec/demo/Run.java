package dev.typedcodec.demo;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonProperty.Access;
import dev.typedcodec.annotation.Default;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

record Run(
        @JsonProperty(access = Access.READ_ONLY) UUID id,
        @NotBlank @Size(max = 80) String name,
        Status status,
        Optimizer optimizer,
        @Min(1) int epochs,
        @Default("[]") @Size(max = 20) List<@Size(max = 40) String> tags,
        @JsonProperty(access = Access.READ_ONLY) Instant createdAt) {

    enum Status {
        QUEUED,
        RUNNING,
        DONE
    }
}
