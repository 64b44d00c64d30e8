package dev.typedcodec.demo;

import dev.typedcodec.annotation.Default;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(
        description = "A run to start. An optimizer or epochs that it leaves out come from the configuration.",
        example = "{\"name\": \"baseline\", \"optimizer\": {\"type\": \"sgd\", \"lr\": 0.1}, \"tags\": [\"vision\"]}")
record NewRun(
        @NotBlank @Size(max = 80) String name,
        @Nullable Optimizer optimizer,
        @Nullable @Min(1) Integer epochs,
        @Default("[]") @Size(max = 20) List<@Size(max = 40) String> tags) {}
