package dev.typedcodec.internal.format.xml;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.ObjectNode;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Keys;
import dev.typedcodec.spi.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An element that was read. It is a scalar by its text, an object by its parts, and a list as {@link XmlLists} says. */
final class XmlElement implements Node {

    private final String name;
    private final boolean root;
    private final Origin origin;
    private List<Entry> attributes = List.of();
    private List<XmlElement> children = List.of();
    private Map<String, XmlRun> runs = Map.of();
    private String text = "";
    private boolean cdata;
    private boolean nil;
    private boolean markedAsList;
    private @Nullable Node schemaType;
    private @Nullable Node unsure;

    XmlElement(String name, boolean root, Origin origin) {
        this.name = name;
        this.root = root;
        this.origin = origin;
    }

    void addAttribute(Entry attribute) {
        if (attributes.isEmpty()) {
            attributes = new ArrayList<>(2);
        }
        attributes.add(attribute);
    }

    void addChild(XmlElement child) {
        if (children.isEmpty()) {
            children = new ArrayList<>(2);
        }
        children.add(child);
        run(child.name).add(child);
    }

    void markRun(String childName) {
        run(childName).mark();
    }

    void setSchemaType(String type) {
        schemaType = new XmlText(type, origin);
    }

    void markAsList() {
        markedAsList = true;
    }

    void finish(String allText, boolean hasCdata, boolean isNil) {
        boolean onlyIndentation = !runs.isEmpty() && !hasCdata && isWhitespace(allText);
        text = onlyIndentation ? "" : allText;
        cdata = hasCdata;
        nil = isNil;
    }

    String name() {
        return name;
    }

    @Nullable
    Node schemaType() {
        return schemaType;
    }

    List<Entry> attributes() {
        return attributes;
    }

    List<XmlElement> children() {
        return children;
    }

    List<XmlRun> runs() {
        return List.copyOf(runs.values());
    }

    /** How many values the tables of the children count for, by the memory that they take. */
    int weight() {
        return runs.isEmpty() ? 0 : 1 + runs.size() * 3 / 2;
    }

    /** Whether there is text that cannot be mere layout. */
    boolean hasText() {
        return cdata || !isWhitespace(text);
    }

    /** The text alone, whatever else the element has. */
    XmlText ownText() {
        return new XmlText(text, origin);
    }

    /** This element as {@link ItemOrWrapper}, which like every child node must be the same one each time. */
    Node unsure() {
        if (unsure == null) {
            unsure = new ItemOrWrapper(this, children.get(0));
        }
        return unsure;
    }

    @Override
    public Kind kind() {
        if (nil) {
            return Kind.NULL;
        }
        if (markedAsList) {
            return Kind.LIST;
        }
        return runs.isEmpty() && (attributes.isEmpty() || hasText()) ? Kind.TEXT : Kind.OBJECT;
    }

    @Override
    public String text() {
        return nil ? "null" : text;
    }

    @Override
    public @Nullable List<Entry> entries(@Nullable Keys keys) {
        return nil || markedAsList ? null : new XmlEntries(keys).of(this);
    }

    @Override
    public @Nullable List<Node> elements() {
        if (nil) {
            return null;
        }
        return root || markedAsList ? XmlLists.wrappedIn(this) : XmlLists.of(this, XmlNames.ITEM);
    }

    @Override
    public Node resolved() {
        List<Entry> entries = kind() == Kind.TEXT && !attributes.isEmpty() ? entries(null) : null;
        return entries == null ? this : ObjectNode.of(entries, origin);
    }

    @Override
    public Node asNumber() {
        return kind() == Kind.TEXT ? ownText().asNumber() : this;
    }

    @Override
    public Origin origin() {
        return origin;
    }

    private XmlRun run(String childName) {
        if (runs.isEmpty()) {
            runs = new LinkedHashMap<>(4);
        }
        return runs.computeIfAbsent(childName, unused -> new XmlRun(childName, origin));
    }

    private static boolean isWhitespace(String text) {
        return text.trim().isEmpty();
    }
}
