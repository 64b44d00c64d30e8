package dev.typedcodec.benchmarks.report;

import dev.typedcodec.benchmarks.work.Side;
import dev.typedcodec.benchmarks.work.Trial;
import dev.typedcodec.benchmarks.work.Workload;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The costs that one run has measured. */
public final class Results {

    private final Map<Trial, Cost> costs = new LinkedHashMap<>();

    public void put(Trial trial, Cost cost) {
        costs.put(trial, cost);
    }

    List<Work> works() {
        return costs.keySet().stream()
                .map(trial -> new Work(trial.direction(), trial.workload()))
                .distinct()
                .toList();
    }

    List<Side> sides() {
        return costs.keySet().stream().map(Trial::side).distinct().sorted().toList();
    }

    Optional<Cost> cost(Work work, Side side) {
        return Optional.ofNullable(costs.get(new Trial(work.direction, work.workload, side)));
    }

    /** How many times as fast one side is as another. */
    Optional<Double> speed(Work work, Side side, Side against) {
        return cost(work, side).flatMap(own -> cost(work, against).map(other -> other.micros() / own.micros()));
    }

    Optional<Side> fastestPeer(Work work) {
        return sides().stream()
                .filter(side -> !side.isOurs() && cost(work, side).isPresent())
                .min(Comparator.comparingDouble(
                        side -> cost(work, side).orElseThrow().micros()));
    }

    /** What the sides are compared on. */
    record Work(Trial.Direction direction, Workload workload) {

        Work base() {
            return new Work(direction, workload.base());
        }

        boolean isBase() {
            return workload.base() == workload;
        }

        String title() {
            return Trial.nameOf(direction) + " " + Trial.nameOf(workload);
        }
    }
}
