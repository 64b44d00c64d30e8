package dev.typedcodec.internal.format.yaml;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.TreeInput;
import dev.typedcodec.internal.bind.tree.ValueCount;
import dev.typedcodec.internal.format.FormatOptions;
import dev.typedcodec.internal.format.Source;
import dev.typedcodec.internal.format.WireFormat;
import dev.typedcodec.option.Limits;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Dialect;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** One YAML document. Scalars keep their text, so that the declared type decides what they are. */
public final class YamlFormat implements WireFormat {

    @Override
    public <T extends @Nullable Object> T read(Source source, Adapter<T> root, FormatOptions options) {
        Limits limits = options.limits();
        Node document = YamlComposer.compose(
                source.text(limits), new YamlSource(source.name(), null, limits, new ValueCount(limits)));
        return root.read(new TreeInput(document, Dialect.COMPLETE, limits));
    }

    @Override
    public <T extends @Nullable Object> byte[] write(Adapter<T> root, T value, FormatOptions options) {
        YamlOutput out = new YamlOutput(options.limits());
        root.write(out, value);
        return out.document().getBytes(StandardCharsets.UTF_8);
    }
}
