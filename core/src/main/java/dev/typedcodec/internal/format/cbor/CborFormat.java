package dev.typedcodec.internal.format.cbor;

import dev.typedcodec.internal.format.FormatOptions;
import dev.typedcodec.internal.format.Source;
import dev.typedcodec.internal.format.jackson.GeneratorFormat;
import dev.typedcodec.internal.format.jackson.GeneratorOutput;
import dev.typedcodec.internal.format.jackson.ParserInput;
import dev.typedcodec.spi.Adapter;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.dataformat.cbor.CBORFactory;
import tools.jackson.dataformat.cbor.CBORReadFeature;

/** CBOR. This class can be loaded only where {@code jackson-dataformat-cbor} is present. */
public final class CborFormat extends GeneratorFormat {

    private final CBORFactory factory = CBORFactory.builder()
            // The table of names would keep strangers' keys, and fails when their hashes collide.
            .disable(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
            .disable(CBORReadFeature.READ_UNDEFINED_AS_EMBEDDED_OBJECT)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .streamReadConstraints(ParserInput.NO_CONSTRAINTS)
            .streamWriteConstraints(GeneratorOutput.NO_CONSTRAINTS)
            .build();

    public CborFormat() {}

    @Override
    public <T extends @Nullable Object> T read(Source source, Adapter<T> root, FormatOptions options) {
        byte[] bytes = source.bytes(options.limits());
        new CborGrammar(bytes, source.name(), options.limits()).checkDocument();
        try (JsonParser parser = factory.createParser(ObjectReadContext.empty(), bytes)) {
            CborInput input = new CborInput(parser, source.name(), options.limits());
            input.start();
            T value = root.read(input);
            if (!input.finish()) {
                throw new IllegalStateException("An adapter must consume exactly one whole value");
            }
            return value;
        }
    }

    @Override
    protected GeneratorOutput outputTo(OutputStream out, FormatOptions options) {
        return new CborOutput(factory.createGenerator(ObjectWriteContext.empty(), out), options.limits());
    }
}
