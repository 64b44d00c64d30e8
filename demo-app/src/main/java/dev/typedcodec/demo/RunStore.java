package dev.typedcodec.demo;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.springframework.stereotype.Component;

/** Holds the latest runs in memory. */
@Component
class RunStore {

    static final int CAPACITY = 1000;
    static final String NOTICE = "Runs are held in memory: the latest " + CAPACITY + ", until the demo stops.";

    private final Map<UUID, Run> runs = new LinkedHashMap<>();

    synchronized void add(Run run) {
        runs.put(run.id(), run);
        if (runs.size() > CAPACITY) {
            runs.remove(runs.keySet().iterator().next());
        }
    }

    synchronized Optional<Run> get(UUID id) {
        return Optional.ofNullable(runs.get(id));
    }

    synchronized Optional<Run> change(UUID id, UnaryOperator<Run> change) {
        return Optional.ofNullable(runs.computeIfPresent(id, (key, run) -> change.apply(run)));
    }

    /** The newest first. */
    synchronized List<Run> find(RunFilter filter) {
        return runs.values().stream()
                .filter(filter::matches)
                .sorted(Comparator.comparing(Run::createdAt).reversed())
                .limit(filter.size())
                .toList();
    }
}
