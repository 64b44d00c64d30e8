package dev.typedcodec.demo;

import dev.typedcodec.spring.QueryParams;
import dev.typedcodec.type.Patch;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
@Tag(name = "runs")
class RunController {

    private final Training training;
    private final RunStore store;

    RunController(Training training, RunStore store) {
        this.training = training;
        this.store = store;
    }

    @GetMapping("/config")
    Training config() {
        return training;
    }

    @PostMapping("/runs")
    @ResponseStatus(HttpStatus.CREATED)
    Run create(@RequestBody NewRun run) {
        Run created = new Run(
                UUID.randomUUID(),
                run.name(),
                Run.Status.QUEUED,
                Objects.requireNonNullElse(run.optimizer(), training.optimizer()),
                Objects.requireNonNullElse(run.epochs(), training.epochs()),
                run.tags(),
                Instant.now());
        store.add(created);
        return created;
    }

    @GetMapping("/runs")
    List<Run> find(@QueryParams RunFilter filter) {
        return store.find(filter);
    }

    @GetMapping("/runs/{id}")
    Run get(@PathVariable UUID id) {
        return store.get(id).orElseThrow(RunController::noSuchRun);
    }

    @PatchMapping("/runs/{id}")
    Run edit(@PathVariable UUID id, @RequestBody Patch<Run> patch) {
        return store.change(id, patch::applyTo).orElseThrow(RunController::noSuchRun);
    }

    private static ResponseStatusException noSuchRun() {
        return new ResponseStatusException(HttpStatus.NOT_FOUND, "There is no such run.");
    }
}
