package dev.typedcodec;

import dev.typedcodec.internal.bind.Engine;
import dev.typedcodec.internal.bind.Wiring;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.Nodes;
import dev.typedcodec.internal.format.FormatOptions;
import dev.typedcodec.internal.format.Source;
import dev.typedcodec.internal.format.json.JsonFormats;
import dev.typedcodec.internal.format.yaml.ValueText;
import dev.typedcodec.internal.model.PatchShape;
import dev.typedcodec.internal.overlay.PatchAdapter;
import dev.typedcodec.option.JsonEngine;
import dev.typedcodec.option.Limits;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Key;
import dev.typedcodec.spi.Output;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Hands the engine what it needs from the formats and the overlays. */
enum StandardWiring implements Wiring {
    INSTANCE;

    private static final Limits UNLIMITED =
            Limits.standard().withMaxSize(Long.MAX_VALUE).withMaxDepth(Integer.MAX_VALUE);
    private static final FormatOptions OPTIONS = new FormatOptions(UNLIMITED, false, Key.of("value"));

    @Override
    public Node valueAsText(String text, Limits limits) {
        return ValueText.of(text, null, limits);
    }

    @Override
    public Node literalText(String text, Limits limits) {
        return ValueText.literal(text, null, limits);
    }

    @Override
    public byte[] toJson(Input input) {
        return JsonFormats.of(JsonEngine.BUILTIN).write(new Pipe(input, null), Boolean.TRUE, OPTIONS);
    }

    @Override
    public void fromJson(byte[] json, Output output) {
        JsonFormats.of(JsonEngine.BUILTIN).read(Source.of(json), new Pipe(null, output), OPTIONS);
    }

    @Override
    public Adapter<?> patchAdapter(Engine engine, PatchShape shape) {
        return new PatchAdapter(engine, shape);
    }

    /** Copies a value between the document and the one end that it was given. */
    private record Pipe(@Nullable Input from, @Nullable Output to) implements Adapter<Boolean> {

        @Override
        public Boolean read(Input input) {
            Nodes.copy(input, Objects.requireNonNull(to));
            return true;
        }

        @Override
        public void write(Output output, Boolean value) {
            Nodes.copy(Objects.requireNonNull(from), output);
        }
    }
}
