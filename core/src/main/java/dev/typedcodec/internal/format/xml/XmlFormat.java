package dev.typedcodec.internal.format.xml;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.OverLimit;
import dev.typedcodec.internal.bind.tree.TreeInput;
import dev.typedcodec.internal.format.FormatOptions;
import dev.typedcodec.internal.format.Source;
import dev.typedcodec.internal.format.WireFormat;
import dev.typedcodec.option.Limits;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Dialect;
import java.io.ByteArrayOutputStream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** One XML document. The name of its root is not checked, and no DTD is read. */
public final class XmlFormat implements WireFormat {

    private final Woodstox woodstox = new Woodstox();

    @Override
    public <T extends @Nullable Object> T read(Source source, Adapter<T> root, FormatOptions options) {
        Limits limits = options.limits();
        String text = source.text(limits, XmlDeclaration.charsetOf(source, limits));
        Node document = XmlParser.parse(woodstox, text, source.name(), limits);
        return root.read(new TreeInput(document, Dialect.SPARSE, limits));
    }

    @Override
    public <T extends @Nullable Object> byte[] write(Adapter<T> root, T value, FormatOptions options) {
        XmlOutput output = new XmlOutput(options);
        root.write(output, value);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            new XmlPrinter(woodstox.writer(bytes), options.indent()).print(output.root());
        } catch (XMLStreamException e) {
            throw new IllegalStateException("Woodstox refused names and text that had been checked", e);
        } catch (StackOverflowError e) {
            throw OverLimit.stack();
        }
        if (options.indent()) {
            bytes.write('\n');
        }
        return bytes.toByteArray();
    }
}
