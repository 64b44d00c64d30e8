package dev.typedcodec.internal.format.xml;

import dev.typedcodec.internal.model.Absence;
import dev.typedcodec.internal.model.KeyShape;
import dev.typedcodec.internal.model.XmlPlacement;
import dev.typedcodec.spi.Kind;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Lays a value out as Jackson's {@code XmlMapper} does, but for the few places in which that would lose something. */
final class XmlPrinter {

    private final XMLStreamWriter out;

    /** Off inside an element that has text, where a line break would become part of it. */
    private boolean indent;

    private int depth;

    /** Whether the open element has children so far, so that its closing tag gets a line of its own. */
    private boolean hasChildren;

    XmlPrinter(XMLStreamWriter out, boolean indent) {
        this.out = out;
        this.indent = indent;
    }

    void print(XmlValue root) throws XMLStreamException {
        element(root.member().name(), root);
        out.close();
    }

    private void element(String name, XmlValue value) throws XMLStreamException {
        start(name, value.member());
        boolean outerIndent = indent;
        switch (value.kind()) {
            case OBJECT -> members(value.parts());
            case LIST -> items(value);
            case NULL -> schemaAttribute("nil", "true");
            default -> text(value.text(), value.member().placement().cdata());
        }
        end();
        indent = outerIndent;
    }

    private void members(List<XmlValue> members) throws XMLStreamException {
        for (XmlValue value : members) {
            XmlMember member = value.member();
            if (value.isAttribute() && member.name().equals(XmlPlacement.SCHEMA_TYPE)) {
                schemaAttribute("type", value.text());
            } else if (value.isAttribute()) {
                out.writeAttribute(member.placement().namespace(), XmlNames.encode(member.name()), value.text());
            }
            indent &= !value.isText();
        }
        for (XmlValue value : members) {
            if (value.isText()) {
                text(value.text(), value.member().placement().cdata() || wouldPassForLayout(value, members));
            } else if (value.kind() == Kind.LIST) {
                list(value);
            } else if (!value.isAttribute() && !value.isLeftOut()) {
                element(value.member().outerName(), value);
            }
        }
    }

    private void list(XmlValue list) throws XMLStreamException {
        XmlMember member = list.member();
        String wrapper = member.wrapper();
        if (wrapper != null) {
            start(wrapper, member);
        } else if (needsMark(list)) {
            newLine();
            out.writeProcessingInstruction(XmlNames.LIST_MARK, XmlNames.encode(member.name()));
            hasChildren = true;
        }
        for (XmlValue item : list.parts()) {
            element(member.name(), item);
        }
        if (wrapper != null) {
            end();
        }
    }

    /** A list that is no member's: the root, or one inside another, which Jackson would flatten into it. */
    private void items(XmlValue list) throws XMLStreamException {
        if (depth > 1 || list.member().shape() == KeyShape.OPEN) {
            out.writeProcessingInstruction(XmlNames.LIST_MARK);
        }
        for (XmlValue item : list.parts()) {
            element(XmlNames.ITEM, item);
        }
    }

    private void schemaAttribute(String name, String value) throws XMLStreamException {
        out.writeAttribute("xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, name, value);
    }

    private void text(String text, boolean cdata) throws XMLStreamException {
        // CDATA can hold neither its own end nor a carriage return, which a parser would turn into a line feed.
        if (!cdata || text.contains("]]>")) {
            out.writeCharacters(text);
            return;
        }
        String[] lines = text.split("\r", -1);
        out.writeCData(lines[0]);
        for (int i = 1; i < lines.length; i++) {
            out.writeCharacters("\r");
            out.writeCData(lines[i]);
        }
    }

    private void start(String name, XmlMember member) throws XMLStreamException {
        if (depth > 0) {
            newLine();
        }
        String namespace = member.placement().namespace();
        if (depth == 0 && !namespace.isEmpty()) {
            out.setDefaultNamespace(namespace);
        }
        out.writeStartElement(namespace, XmlNames.encode(name));
        depth++;
        hasChildren = false;
    }

    private void end() throws XMLStreamException {
        depth--;
        if (hasChildren) {
            newLine();
        }
        out.writeEndElement();
        hasChildren = true;
    }

    private void newLine() throws XMLStreamException {
        if (indent) {
            out.writeCharacters("\n" + "  ".repeat(depth));
        }
    }

    /** Whether a list without a wrapper has too few items to be read back as that list. */
    private static boolean needsMark(XmlValue list) {
        XmlMember member = list.member();
        return switch (list.parts().size()) {
            case 0 -> member.absence() != Absence.EMPTY;
            case 1 -> member.shape() != KeyShape.LIST || list.parts().get(0).kind() == Kind.NULL;
            default -> false;
        };
    }

    private static boolean wouldPassForLayout(XmlValue text, List<XmlValue> members) {
        if (text.text().isEmpty()) {
            return text.member().absence() != Absence.MISSING;
        }
        return text.text().isBlank() && members.stream().anyMatch(other -> !other.isText() && !other.isAttribute());
    }
}
