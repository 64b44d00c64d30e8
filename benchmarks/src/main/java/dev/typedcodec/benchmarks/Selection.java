package dev.typedcodec.benchmarks;

import dev.typedcodec.benchmarks.work.Side;
import dev.typedcodec.benchmarks.work.Trial;
import dev.typedcodec.benchmarks.work.Workload;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What the command line asks for. Where it names nothing of a kind, all of that kind is meant. */
record Selection(Set<String> words) {

    private static final String QUERY = "query";
    private static final List<String> OPTIONS = List.of("--check", "--quick", "--long", "--profile", "--growth");

    static String usage() {
        return """
                Usage: ./run-benchmarks [option] [direction...] [workload...] [side...]
                       ./run-benchmarks --growth [option]
                       ./run-benchmarks --server [--quick]

                  --check      only check that all sides give the same values
                  --quick      a second for each trial: too short for figures to rely on
                  --long       three forks and longer iterations: about six times as long
                  --profile    leave a flight recording of each trial in benchmarks/target/profiles
                  --growth     time and allocation at ten times the size, for awkward input in every format
                  --server     requests a second and start-up, with and without the starter (needs wrk)
                  directions   %s
                  workloads    %s query
                  sides        %s
                """.formatted(
                        String.join(" ", names(Trial.Direction.values())),
                        String.join(" ", names(Workload.values())),
                        String.join(" ", names(Side.values())));
    }

    boolean isUnderstood() {
        return Stream.of(
                        OPTIONS,
                        List.of(QUERY),
                        names(Trial.Direction.values()),
                        names(Workload.values()),
                        names(Side.values()))
                .flatMap(List::stream)
                .toList()
                .containsAll(words);
    }

    boolean has(String option) {
        return words.contains(option);
    }

    /** Whether this is a run whose figures can be published. */
    boolean isWhole() {
        return Set.of("--long").containsAll(words)
                && Arrays.stream(Workload.values()).allMatch(Workload::isAvailable);
    }

    boolean hasQuery() {
        return has(QUERY)
                || (named(Workload.values()).isEmpty() && named(Side.values()).isEmpty() && !has("write"));
    }

    List<Workload> workloads() {
        return has(QUERY) ? named(Workload.values()) : namedOrAll(Workload.values());
    }

    List<Trial> trials() {
        List<Trial> trials = new ArrayList<>();
        for (Trial.Direction direction : namedOrAll(Trial.Direction.values())) {
            for (Workload workload : workloads()) {
                namedOrAll(Side.values()).forEach(side -> trials.add(new Trial(direction, workload, side)));
            }
        }
        trials.removeIf(trial -> !trial.makesSense() || !trial.workload().isAvailable());
        return trials;
    }

    private <E extends Enum<E>> List<E> namedOrAll(E[] constants) {
        return named(constants).isEmpty() ? List.of(constants) : named(constants);
    }

    private <E extends Enum<E>> List<E> named(E[] constants) {
        return Arrays.stream(constants).filter(each -> has(Trial.nameOf(each))).toList();
    }

    private static List<String> names(Enum<?>[] constants) {
        return Arrays.stream(constants).map(Trial::nameOf).toList();
    }
}
