package dev.typedcodec.internal.format.xml;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.OverLimit;
import dev.typedcodec.internal.bind.tree.ValueCount;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Origin;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Builds the elements of one document. Names are taken without their namespaces, as Jackson takes them. */
final class XmlParser {

    private final XMLStreamReader reader;
    private final String source;
    private final Limits limits;
    private final ValueCount values;

    private XmlParser(XMLStreamReader reader, String source, Limits limits, ValueCount values) {
        this.reader = reader;
        this.source = source;
        this.limits = limits;
        this.values = values;
    }

    static XmlElement parse(Woodstox woodstox, String document, String source, Limits limits) {
        ValueCount values = new ValueCount(limits);
        XMLStreamReader reader = null;
        try {
            reader = woodstox.reader(document, values);
            return new XmlParser(reader, source, limits, values).document();
        } catch (XMLStreamException e) {
            Location place = e.getLocation() == null && reader != null ? reader.getLocation() : e.getLocation();
            throw XmlSyntax.explain(e, place == null ? new Origin(source, 1, 1) : origin(source, place));
        } catch (StackOverflowError e) {
            throw OverLimit.stack();
        }
    }

    private XmlElement document() throws XMLStreamException {
        while (reader.next() != XMLStreamConstants.START_ELEMENT) {
            if (reader.getEventType() == XMLStreamConstants.DTD) {
                throw XmlSyntax.malformed("a DOCTYPE is not read; remove it", origin());
            }
        }
        XmlElement root = element(0);
        while (reader.hasNext()) {
            reader.next();
        }
        return root;
    }

    private XmlElement element(int depth) throws XMLStreamException {
        if (depth > limits.maxDepth()) {
            throw OverLimit.depth(limits, origin());
        }
        values.add(reader.getNamespaceCount(), 0);
        XmlElement element = new XmlElement(XmlNames.decode(reader.getLocalName()), depth == 0, origin());
        boolean nil = readAttributes(element);
        StringBuilder text = new StringBuilder(0);
        boolean cdata = false;
        for (int event = reader.next(); event != XMLStreamConstants.END_ELEMENT; event = reader.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                int before = element.weight();
                element.addChild(element(depth + 1));
                values.add(element.weight() - before, 0);
            } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
                readMark(element);
            } else if (event != XMLStreamConstants.COMMENT) {
                text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
                cdata |= event == XMLStreamConstants.CDATA;
            }
        }
        values.addText(text.length());
        element.finish(text.toString(), cdata, nil);
        if (nil && (element.hasText() || !element.children().isEmpty())) {
            throw XmlSyntax.malformed("an element with xsi:nil must be empty", element.origin());
        }
        return element;
    }

    /** Says whether the element is nil. XML Schema's attributes are no keys. */
    private boolean readAttributes(XmlElement element) {
        boolean nil = false;
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            String name = reader.getAttributeLocalName(i);
            String value = reader.getAttributeValue(i);
            values.add(i == 0 ? 2 : 1, value.length());
            if (!XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI.equals(reader.getAttributeNamespace(i))) {
                element.addAttribute(new Node.Entry(XmlNames.decode(name), new XmlText(value, element.origin())));
            } else if (name.equals("type")) {
                element.setSchemaType(value);
            } else if (name.equals("nil")) {
                nil = value.strip().equals("true") || value.strip().equals("1");
            }
        }
        return nil;
    }

    private void readMark(XmlElement element) {
        if (reader.getPITarget().equals(XmlNames.LIST_MARK)) {
            String name = reader.getPIData().strip();
            values.add(2, name.length());
            if (name.isEmpty()) {
                element.markAsList();
            } else {
                element.markRun(XmlNames.decode(name));
            }
        }
    }

    private Origin origin() {
        return origin(source, reader.getLocation());
    }

    private static Origin origin(String source, Location place) {
        return new Origin(source, Math.max(1, place.getLineNumber()), Math.max(1, place.getColumnNumber()));
    }
}
