package dev.typedcodec.internal.format.xml;

import com.ctc.wstx.api.ReaderConfig;
import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.sr.StreamScanner;
import com.ctc.wstx.stax.WstxInputFactory;
import com.ctc.wstx.stax.WstxOutputFactory;
import com.ctc.wstx.util.SymbolTable;
import dev.typedcodec.internal.bind.tree.ValueCount;
import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** The parser and the writer. They are named, so that no other StAX provider on the class path can take their place. */
final class Woodstox {

    private final XMLInputFactory readers = new Readers();
    private final XMLOutputFactory writers = new WstxOutputFactory();

    Woodstox() {
        readers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        readers.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        readers.setProperty(XMLInputFactory.IS_COALESCING, false);
        // A lazy parser throws its complaints unchecked, from whichever getter comes first.
        readers.setProperty("com.ctc.wstx.lazyParsing", false);
        readers.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, Integer.MAX_VALUE);
        readers.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, Integer.MAX_VALUE);
        writers.setProperty(XMLOutputFactory.IS_REPAIRING_NAMESPACES, true);
    }

    XMLStreamReader reader(String document, ValueCount values) throws XMLStreamException {
        XMLStreamReader reader = readers.createXMLStreamReader(new StringReader(document));
        ((Names) ((StreamScanner) reader).getConfig().getSymbols()).values = values;
        return reader;
    }

    XMLStreamWriter writer(ByteArrayOutputStream out) throws XMLStreamException {
        return writers.createXMLStreamWriter(out, StandardCharsets.UTF_8.name());
    }

    private static final class Readers extends WstxInputFactory {

        @Override
        public ReaderConfig createPrivateConfig() {
            return getConfig().createNonShared(new Names());
        }
    }

    /** The names of one document. Woodstox's own table outlives the document, and is quadratic if hashes collide. */
    private static final class Names extends SymbolTable {

        // The parser compares names by identity, and these two with its constants.
        private final Map<String, String> known = new HashMap<>(Map.of("xml", "xml", "xmlns", "xmlns"));

        private @Nullable ValueCount values;

        Names() {
            super(false, 1);
        }

        @Override
        public String findSymbol(char[] buffer, int start, int length, int hash) {
            return known.computeIfAbsent(new String(buffer, start, length), name -> {
                Objects.requireNonNull(values).addText(length);
                return name;
            });
        }

        @Override
        public boolean isDirty() {
            return false;
        }
    }
}
