package dev.typedcodec.internal.format.yaml;

import dev.typedcodec.internal.bind.tree.FlawedNode;
import dev.typedcodec.internal.bind.tree.ListNode;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.ObjectNode;
import dev.typedcodec.internal.bind.tree.OverLimit;
import dev.typedcodec.internal.bind.tree.ValueCount;
import dev.typedcodec.problem.Code;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;

/** Builds nodes from SnakeYAML's events. No constructor of SnakeYAML's is involved, so a tag can build nothing. */
final class YamlComposer {

    private static final String STANDARD = "tag:yaml.org,2002:";
    private static final Set<String> RESOLVING_TAGS = standard("null", "bool", "int", "float", "merge");
    private static final Set<String> OTHER_TAGS = standard("str", "binary", "timestamp", "seq", "map", "set", "omap");

    private final YamlSource source;
    private final YamlText text;
    private final Parser parser;
    private final Anchors anchors;
    private final ValueCount values;

    private YamlComposer(YamlText text, int length, YamlSource source) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        this.source = source;
        this.text = text;
        this.parser = new ParserImpl(text, options);
        this.anchors = new Anchors(source, length);
        this.values = source.values();
    }

    /** The one document that the text holds. */
    static Node compose(String text, YamlSource source) {
        YamlText reader = new YamlText(text);
        if (reader.moveToForbidden()) {
            throw source.malformed("a control character must be an escape in double quotes", reader.getMark());
        }
        // The parser keeps every directive.
        source.values().add(2L * reader.linesThatStartWith('%'), 0);
        try {
            return new YamlComposer(reader, text.length(), source).document();
        } catch (MarkedYAMLException e) {
            throw YamlSyntax.explain(e, text, source);
        } catch (YAMLException | IllegalArgumentException e) {
            // The scanner lets the JDK's complaints about a malformed escape through.
            throw source.malformed("unexpected text", reader.getMark());
        } catch (StackOverflowError e) {
            throw OverLimit.stack();
        }
    }

    private Node document() {
        parser.getEvent();
        Event start = parser.getEvent();
        if (start.is(Event.ID.StreamEnd)) {
            throw source.malformed("the document is empty", start.getStartMark());
        }
        Node root = value(0);
        parser.getEvent();
        while (parser.checkEvent(Event.ID.DocumentStart)) {
            // Many tools end a file with "---", which starts a document that has nothing in it.
            Mark next = parser.getEvent().getStartMark();
            if (!(parser.getEvent() instanceof ScalarEvent only
                    && only.isPlain()
                    && only.getValue().isEmpty())) {
                throw source.malformed("there is a second document, and only one can be read", next);
            }
            parser.getEvent();
        }
        return root;
    }

    private Node value(int depth) {
        NodeEvent event = (NodeEvent) parser.getEvent();
        String anchor = event.getAnchor();
        if (anchor != null) {
            values.addText(anchor.length());
        }
        if (event instanceof AliasEvent) {
            return anchors.resolve(anchor, depth, event.getStartMark());
        }
        return anchor == null ? content(event, depth) : anchors.define(anchor, depth, () -> content(event, depth));
    }

    private Node content(NodeEvent event, int depth) {
        Mark mark = event.getStartMark();
        String tag;
        Node node;
        if (event instanceof ScalarEvent scalar) {
            tag = scalar.getTag();
            anchors.count(scalar.getValue().length(), depth, mark);
            values.addText(scalar.getValue().length());
            boolean plain = tag == null ? scalar.isPlain() : RESOLVING_TAGS.contains(tag);
            node = new YamlScalar(scalar.getValue(), plain, source, mark.getLine(), mark.getColumn());
        } else {
            tag = ((CollectionStartEvent) event).getTag();
            anchors.count(0, depth + 1, mark);
            values.addContainer();
            node = event.is(Event.ID.SequenceStart) ? list(mark, depth + 1) : object(mark, depth + 1);
        }
        if (tag == null || tag.equals("!") || RESOLVING_TAGS.contains(tag) || OTHER_TAGS.contains(tag)) {
            return node;
        }
        // The problem that is held in its place.
        values.add(2, 0);
        String message = "must not have a YAML tag; a value that starts with ! needs quotes";
        return FlawedNode.of(Code.TYPE, message, source.origin(mark));
    }

    private Node list(Mark start, int depth) {
        List<Node> elements = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            elements.add(value(depth));
        }
        parser.getEvent();
        return ListNode.of(elements, source.origin(start));
    }

    private Node object(Mark start, int depth) {
        List<Node.Entry> entries = new ArrayList<>();
        Merge merge = null;
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Mark mark = parser.peekEvent().getStartMark();
            if (!(value(depth) instanceof YamlScalar key)) {
                throw source.malformed("a key must be plain or quoted text", mark);
            }
            if (key.plain() && key.text().indexOf(':') > 0 && lacksColon()) {
                throw source.malformed("a key needs a colon and a space after it", mark);
            }
            if (key.plain() && !key.text().isEmpty() && isInvisible(key.text().charAt(0))) {
                // It would be ignored as an unknown key, though it looks like a known one.
                throw source.malformed(
                        "a key starts with an invisible character, such as a no-break space; remove it, or quote the key",
                        mark);
            }
            Node value = value(depth);
            if (!key.plain() || !key.text().equals("<<")) {
                entries.add(new Node.Entry(key.text(), value));
            } else if (merge == null) {
                merge = new Merge(value, entries.size(), mark);
            } else {
                throw source.malformed("the merge key is given twice; write <<: [*first, *second]", mark);
            }
        }
        parser.getEvent();
        if (merge != null) {
            entries.addAll(merge.position, inherited(merge, entries));
        }
        return ObjectNode.of(entries, source.origin(start));
    }

    private static boolean isInvisible(char c) {
        return Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    /** Whether the key that was just read stands alone, as all of {@code a:1} does in <code>{a:1}</code>. */
    private boolean lacksColon() {
        return parser.peekEvent() instanceof ScalarEvent value
                && value.isPlain()
                && value.getValue().isEmpty()
                && !text.followsColon(value.getStartMark());
    }

    /** The entries that a merge key adds: an object's own keys win, and then those of the earlier merged object. */
    private List<Node.Entry> inherited(Merge merge, List<Node.Entry> own) {
        Set<String> taken = new HashSet<>();
        own.forEach(entry -> taken.add(entry.key()));
        List<Node.Entry> inherited = new ArrayList<>();
        for (Node parent : merge.value instanceof ListNode list ? list.elements() : List.of(merge.value)) {
            if (!(parent instanceof ObjectNode object)) {
                throw source.malformed("the merge key << takes an object, or a list of objects", merge.mark);
            }
            anchors.countMerged(object.entries().size(), merge.mark);
            // Each entry is shared, and takes only a reference.
            values.add(0, 4L * object.entries().size());
            object.entries().stream()
                    .filter(entry -> !taken.contains(entry.key()))
                    .forEach(inherited::add);
            object.entries().forEach(entry -> taken.add(entry.key()));
        }
        return inherited;
    }

    private static Set<String> standard(String... names) {
        return Stream.of(names).map(name -> STANDARD + name).collect(Collectors.toUnmodifiableSet());
    }

    private record Merge(Node value, int position, Mark mark) {}
}
