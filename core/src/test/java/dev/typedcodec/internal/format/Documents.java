package dev.typedcodec.internal.format;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.typedcodec.internal.bind.tree.NodeOutput;
import dev.typedcodec.internal.bind.tree.Nodes;
import dev.typedcodec.internal.bind.tree.TreeInput;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Problem;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Dialect;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Key;
import dev.typedcodec.spi.Output;
import dev.typedcodec.spi.Rejection;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Drives a format's input and output directly, with no type in between. */
public record Documents(WireFormat format, FormatOptions options) {

    public static Documents of(WireFormat format) {
        return new Documents(format, new FormatOptions(Limits.standard(), false, Key.of("root")));
    }

    public Documents within(Limits limits) {
        return new Documents(format, new FormatOptions(limits, options.indent(), options.root()));
    }

    public Documents indented() {
        return new Documents(format, new FormatOptions(options.limits(), true, options.root()));
    }

    public <T> T read(Source source, Function<Input, T> reading) {
        return format.read(source, new Steps<>(reading, output -> {}), options);
    }

    public <T> T read(String text, Function<Input, T> reading) {
        return read(Source.of(text), reading);
    }

    public List<Problem> problems(Source source, Function<Input, ?> reading) {
        Rejection rejection = catchThrowableOfType(Rejection.class, () -> read(source, reading));
        return rejection == null ? List.of() : rejection.problems();
    }

    public List<Problem> problems(String text, Function<Input, ?> reading) {
        return problems(Source.of(text), reading);
    }

    public byte[] write(Consumer<Output> writing) {
        return format.write(new Steps<>(input -> "", writing), "", options);
    }

    public void write(Consumer<Output> writing, OutputStream stream) {
        format.write(new Steps<>(input -> "", writing), "", options, stream);
    }

    /** Reads every part of a value, and gives the steps that write it again. */
    public static Consumer<Output> copy(Input input) {
        NodeOutput tree = new NodeOutput(input.limits().withMaxDepth(Integer.MAX_VALUE));
        Nodes.copy(input, tree);
        return output -> Nodes.copy(new TreeInput(tree.root(), Dialect.COMPLETE, input.limits()), output);
    }

    public static Object skip(Input input) {
        input.skip();
        return "skipped";
    }

    private record Steps<T>(Function<Input, T> reading, Consumer<Output> writing) implements Adapter<T> {

        @Override
        public T read(Input input) {
            return reading.apply(input);
        }

        @Override
        public void write(Output output, T value) {
            writing.accept(output);
        }
    }
}
