package dev.typedcodec.benchmarks.server;

import dev.typedcodec.benchmarks.work.Reference;
import dev.typedcodec.benchmarks.work.Samples;
import java.util.stream.Stream;

/** Prints the body that the server is sent: about 100 KB of orders. */
public final class BatchPrinter {

    private BatchPrinter() {}

    public static void main(String[] arguments) {
        Samples samples = new Samples();
        Reference.MAPPER.writeValue(
                System.out,
                new OrderServer.Batch(Stream.generate(samples::order).limit(100).toList()));
    }
}
