package dev.typedcodec.benchmarks;

import dev.typedcodec.benchmarks.growth.Growth;
import dev.typedcodec.benchmarks.report.Cost;
import dev.typedcodec.benchmarks.work.Trial;
import java.util.Comparator;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.profile.JavaFlightRecorderProfiler;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Has JMH time one thing, in a JVM of its own. */
record Stopwatch(int forks, int iterations, int millis, boolean profile) {

    static Stopwatch of(Selection selection) {
        boolean profile = selection.has("--profile");
        if (selection.has("--quick")) {
            return new Stopwatch(1, 2, 250, profile);
        }
        return selection.has("--long") ? new Stopwatch(3, 5, 1000, profile) : new Stopwatch(1, 5, 400, profile);
    }

    Cost time(Trial trial) throws RunnerException {
        return run(options(JsonBenchmark.class, Trial.nameOf(trial.direction()))
                .param("workload", trial.workload().name())
                .param("side", trial.side().name()));
    }

    /** Spring's binder runs through far more code than any of the JSON libraries, and takes longer to warm up. */
    Cost timeQuery(String method) throws RunnerException {
        return run(options(QueryBenchmark.class, method).warmupIterations(4 * iterations));
    }

    Cost time(Growth growth, int scale) throws RunnerException {
        return run(options(GrowthBenchmark.class, "read")
                .param("strain", growth.strain().name())
                .param("medium", growth.medium().name())
                .param("scale", Integer.toString(scale)));
    }

    String description() {
        return "JMH, %d fork(s) of %d warm-up and %d measured iterations of %d ms; the best iteration counts"
                .formatted(forks, iterations, iterations, millis);
    }

    private ChainedOptionsBuilder options(Class<?> benchmark, String method) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(benchmark.getName() + "." + method + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(forks)
                .warmupIterations(iterations)
                .warmupTime(TimeValue.milliseconds(millis))
                .measurementIterations(iterations)
                .measurementTime(TimeValue.milliseconds(millis))
                .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+UseG1GC")
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        return profile
                ? options.addProfiler(JavaFlightRecorderProfiler.class, "dir=benchmarks/target/profiles")
                : options;
    }

    /** Noise and unfinished compilation only ever add time, so the best iteration is the nearest to the truth. */
    private static Cost run(ChainedOptionsBuilder options) throws RunnerException {
        return new Runner(options.build())
                .runSingle().getBenchmarkResults().stream()
                        .flatMap(fork -> fork.getIterationResults().stream())
                        .map(iteration -> new Cost(
                                iteration.getPrimaryResult().getScore(),
                                iteration
                                        .getSecondaryResults()
                                        .get("gc.alloc.rate.norm")
                                        .getScore()))
                        .min(Comparator.comparingDouble(Cost::micros))
                        .orElseThrow();
    }
}
