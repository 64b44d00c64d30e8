package dev.typedcodec.benchmarks;

import dev.typedcodec.benchmarks.growth.Growth;
import dev.typedcodec.benchmarks.report.Chart;
import dev.typedcodec.benchmarks.report.GrowthTable;
import dev.typedcodec.benchmarks.report.Results;
import dev.typedcodec.benchmarks.report.Tables;
import dev.typedcodec.benchmarks.work.Trial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openjdk.jmh.runner.RunnerException;

/** Checks, times and reports. Progress goes to standard error, so that standard output is Markdown alone. */
public final class Benchmarks {

    private Benchmarks() {}

    public static void main(String[] arguments) throws IOException, RunnerException {
        Selection selection = new Selection(Set.copyOf(List.of(arguments)));
        if (!selection.isUnderstood()) {
            System.err.print(Selection.usage());
            System.exit(selection.has("--help") ? 0 : 2);
        }
        if (selection.has("--growth")) {
            growth(selection);
        } else {
            speed(selection);
        }
    }

    private static void growth(Selection selection) throws RunnerException {
        List<Growth> all = Growth.all();
        all.forEach(Growth::check);
        if (selection.has("--check")) {
            System.out.println(all.size() + " awkward inputs get the right answer in both sizes.");
            return;
        }
        Stopwatch stopwatch = Stopwatch.of(selection);
        GrowthTable table = new GrowthTable();
        for (Growth growth : all) {
            System.err.printf("[%d/%d] %s%n", all.indexOf(growth) + 1, all.size(), growth);
            table.put(growth, stopwatch.time(growth, Growth.USUAL), stopwatch.time(growth, Growth.TENFOLD));
        }
        System.out.printf("%s%s. %s.%n", table.markdown(), stopwatch.description(), machine());
    }

    private static void speed(Selection selection) throws IOException, RunnerException {
        List<String> omissions = new ArrayList<>();
        List<Trial> trials = checked(selection, omissions);
        if (selection.has("--check")) {
            System.out.println(trials.size() + " trials give the same values.");
            omissions.forEach(System.out::println);
            return;
        }

        Stopwatch stopwatch = Stopwatch.of(selection);
        Results results = new Results();
        for (Trial trial : trials) {
            System.err.printf("[%d/%d] %s%n", trials.indexOf(trial) + 1, trials.size(), trial);
            results.put(trial, stopwatch.time(trial));
        }
        StringBuilder report = new StringBuilder(new Tables(results).markdown());
        if (selection.hasQuery()) {
            report.append(Tables.query(stopwatch.timeQuery("typedCodec"), stopwatch.timeQuery("dataBinder")));
        }
        omissions.forEach(
                omission -> report.append("- Not timed: ").append(omission).append('\n'));
        report.append("\n%s. %s.\n".formatted(stopwatch.description(), machine()));
        System.out.print(report);

        Files.writeString(Path.of("benchmarks/target/speed.md"), report);
        Path chart = Path.of(selection.isWhole() ? "docs/speed.svg" : "benchmarks/target/speed.svg");
        Files.writeString(chart, new Chart(results).svg());
        System.err.println("Wrote benchmarks/target/speed.md and " + chart);
    }

    /** A peer that cannot give the right answer is left out, by name. If we cannot, nothing is worth timing. */
    private static List<Trial> checked(Selection selection, List<String> omissions) {
        selection.workloads().stream()
                .filter(workload -> !workload.isAvailable())
                .forEach(workload -> omissions.add(Trial.nameOf(workload) + " needs TYPED_CODEC_CORPUS"));
        List<Trial> fair = new ArrayList<>();
        for (Trial trial : selection.trials()) {
            Optional<String> objection = trial.objection().map(reason -> trial + " " + reason);
            if (objection.isPresent() && trial.side().isOurs()) {
                throw new IllegalStateException(objection.get());
            }
            objection.ifPresentOrElse(omissions::add, () -> fair.add(trial));
        }
        if (selection.hasQuery()) {
            QueryBenchmark query = new QueryBenchmark();
            if (!query.typedCodec().equals(query.dataBinder())) {
                throw new IllegalStateException("The query gives " + query.typedCodec() + " and " + query.dataBinder());
            }
        }
        return fair;
    }

    private static String machine() {
        return "JDK %s, %s on %s, %d cores"
                .formatted(
                        System.getProperty("java.version"),
                        System.getProperty("os.name"),
                        System.getProperty("os.arch"),
                        Runtime.getRuntime().availableProcessors());
    }
}
