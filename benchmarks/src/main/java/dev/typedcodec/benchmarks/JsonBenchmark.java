package dev.typedcodec.benchmarks;

import dev.typedcodec.benchmarks.work.Binding;
import dev.typedcodec.benchmarks.work.Side;
import dev.typedcodec.benchmarks.work.Workload;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Bytes to records, and records to bytes. */
@State(Scope.Thread)
public class JsonBenchmark {

    @Param
    public Workload workload;

    @Param
    public Side side;

    private Binding binding;

    @Setup
    public void bind() {
        binding = side.bind(workload.type());
    }

    @Benchmark
    public Object read(Document document) {
        return binding.reader().apply(document.bytes);
    }

    @Benchmark
    public byte[] write(Value value) {
        return binding.writer().apply(value.records);
    }

    @State(Scope.Thread)
    public static class Document {
        byte[] bytes;

        @Setup
        public void load(JsonBenchmark benchmark) {
            bytes = benchmark.workload.document();
        }
    }

    @State(Scope.Thread)
    public static class Value {
        Object records;

        @Setup
        public void load(JsonBenchmark benchmark) {
            records = benchmark.workload.value();
        }
    }
}
