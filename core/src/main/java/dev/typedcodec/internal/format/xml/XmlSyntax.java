package dev.typedcodec.internal.format.xml;

import com.ctc.wstx.api.ReaderConfig;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Rejection;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/** Puts Woodstox's complaints into our own words, since its messages quote the input. */
final class XmlSyntax {

    private static final String AMPERSAND = "unknown entity; write & as &amp; and other characters by their numbers";

    /** Tried in order, against the complaint's first line. */
    private static final List<Map.Entry<String, String>> CAUSES = List.of(
            Map.entry("Unexpected EOF in prolog", "the document is empty"),
            Map.entry("Unexpected EOF", "the document ends before all of it is closed"),
            Map.entry("Unexpected end of input", "the document ends before all of it is closed"),
            Map.entry("Unexpected close tag", "the closing tag does not match the open element"),
            Map.entry("Undeclared general entity", AMPERSAND),
            Map.entry("Undeclared namespace prefix", "the namespace prefix is not declared"),
            Map.entry("Duplicate attribute", "an attribute is given twice"),
            Map.entry("Illegal to have multiple roots", "there is a second root element"),
            Map.entry("Illegal processing instruction target", "nothing may stand before the XML declaration"),
            Map.entry("Illegal character", "XML cannot hold this character"),
            Map.entry("Invalid character reference", "XML cannot hold this character"),
            Map.entry("in epilog", "there is text after the root element"),
            Map.entry("in prolog", "expected an element"),
            Map.entry("expected a semi-colon", AMPERSAND),
            Map.entry("(missing name?)", AMPERSAND),
            Map.entry("Expected a quote", "an attribute's value needs quotes"),
            Map.entry("expected '='", "an attribute needs a value"),
            Map.entry("in attribute value", "write < as &lt;, or close the attribute's quotes"),
            Map.entry("malformed start element", "expected a name after <; write a lone < as &lt;"),
            Map.entry("']]>'", "write ]]> as ]]&gt;"),
            Map.entry("in xml declaration", "the XML declaration is malformed"));

    private XmlSyntax() {}

    static Rejection explain(XMLStreamException complaint, Origin origin) {
        String message = String.valueOf(complaint.getMessage());
        if (message.startsWith("Attribute limit")) {
            String limit = "must not have more than " + ReaderConfig.DEFAULT_MAX_ATTRIBUTES_PER_ELEMENT
                    + " attributes on an element";
            return Rejection.fatal(Code.LIMIT, limit, origin);
        }
        String cause = CAUSES.stream()
                .filter(known -> message.contains(known.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("unexpected text");
        return malformed(cause, origin);
    }

    static Rejection malformed(String cause, Origin origin) {
        String place = Origin.at(origin.line(), origin.column()).toString();
        return Rejection.fatal(Code.SYNTAX, "invalid XML at " + place + ": " + cause, origin);
    }
}
