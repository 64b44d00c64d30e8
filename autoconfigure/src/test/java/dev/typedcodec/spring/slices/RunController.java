package dev.typedcodec.spring.slices;

import dev.typedcodec.annotation.Default;
import dev.typedcodec.spring.QueryParams;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** The controller of the manual's pages on queries and forms. */
@RestController
class RunController {

    record Range(@Nullable Integer min, @Nullable Integer max) {}

    record RunFilter(
            @Nullable String name,
            List<Integer> ids,
            @Nullable Range epochs,
            @Default("20") @Max(100) int size) {}

    record Signup(@NotBlank String name, boolean newsletter) {}

    @GetMapping("/runs")
    RunFilter find(@QueryParams RunFilter filter) {
        return filter;
    }

    @PostMapping(path = "/signups", consumes = MediaType.APPLICATION_FORM_URLENCODED_VALUE)
    Signup signUp(@RequestBody Signup signup) {
        return signup;
    }
}
