package dev.typedcodec.benchmarks;

import dev.typedcodec.benchmarks.growth.Growth;
import dev.typedcodec.benchmarks.growth.Medium;
import dev.typedcodec.benchmarks.growth.Strain;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Awkward input to a value or a refusal. */
@State(Scope.Thread)
public class GrowthBenchmark {

    @Param
    public Strain strain;

    @Param
    public Medium medium;

    @Param({"1", "10"})
    public int scale;

    private Supplier<Object> reader;

    @Setup
    public void spell() {
        reader = new Growth(strain, medium).reader(scale);
    }

    @Benchmark
    public Object read() {
        return reader.get();
    }
}
