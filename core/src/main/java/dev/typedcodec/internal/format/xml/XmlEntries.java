package dev.typedcodec.internal.format.xml;

import dev.typedcodec.internal.bind.tree.ListNode;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.model.Absence;
import dev.typedcodec.internal.model.KeyShape;
import dev.typedcodec.internal.model.XmlPlacement;
import dev.typedcodec.spi.Keys;
import dev.typedcodec.spi.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Sees an element as an object with certain keys. As with Jackson, an attribute may come as an element and the other
 * way round, and text that no member takes has the empty key.
 */
final class XmlEntries {

    private final @Nullable Keys keys;

    /** The members that have XML annotations. */
    private final List<XmlMember> placed = new ArrayList<>(0);

    XmlEntries(@Nullable Keys keys) {
        this.keys = keys;
        for (int i = 0; keys != null && i < keys.size(); i++) {
            if (keys.get(i).hint(XmlPlacement.class) != null) {
                placed.add(XmlMember.of(keys.get(i)));
            }
        }
    }

    boolean knows(String elementName) {
        return member(elementName, false) != null;
    }

    /** The entries, or {@code null} if the element is nothing but text that no member takes. */
    @Nullable
    List<Node.Entry> of(XmlElement element) {
        List<Node.Entry> entries = new ArrayList<>();
        Node schemaType = element.schemaType();
        if (schemaType != null && knows(XmlPlacement.SCHEMA_TYPE)) {
            entries.add(new Node.Entry(XmlPlacement.SCHEMA_TYPE, schemaType));
        }
        for (Node.Entry attribute : element.attributes()) {
            XmlMember member = member(attribute.key(), true);
            entries.add(member == null ? attribute : new Node.Entry(member.key(), attribute.value()));
        }
        for (XmlRun run : element.runs()) {
            XmlMember member =
                    Objects.requireNonNullElseGet(member(run.name(), false), () -> XmlMember.undeclared(run.name()));
            XmlElement only = run.only();
            entries.add(new Node.Entry(member.key(), only == null ? run : lone(only, run, member)));
        }
        XmlMember taker = find(member -> member.placement().text());
        if (taker != null) {
            addText(element, taker, entries);
        } else if (element.hasText()) {
            if (entries.isEmpty()) {
                return null;
            }
            entries.add(new Node.Entry("", element.ownText()));
        }
        return entries;
    }

    /** No text at all is the empty text to a member that needs one, and is absent to any other. */
    private static void addText(XmlElement element, XmlMember taker, List<Node.Entry> entries) {
        boolean given = element.hasText() || !element.text().isEmpty();
        boolean needed = taker.absence() == Absence.MISSING
                && entries.stream().noneMatch(entry -> entry.key().equals(taker.key()));
        if (given || needed) {
            entries.add(new Node.Entry(taker.key(), element.ownText()));
        }
    }

    private static Node lone(XmlElement element, XmlRun run, XmlMember member) {
        if (member.shape() != KeyShape.LIST || element.kind() == Kind.NULL) {
            boolean onlyAttributes =
                    element.kind() == Kind.OBJECT && element.runs().isEmpty();
            return member.shape() == KeyShape.SCALAR && onlyAttributes ? element.ownText() : element;
        }
        String wrapper = member.wrapper();
        if (wrapper == null || (!wrapper.equals(member.name()) && element.name().equals(member.name()))) {
            return run;
        }
        List<Node> items =
                wrapper.equals(member.name()) ? XmlLists.of(element, member.name()) : XmlLists.wrappedIn(element);
        return items == null ? run : ListNode.of(items, element.origin());
    }

    private @Nullable XmlMember member(String name, boolean attribute) {
        XmlMember exact = find(member -> member.placement().attribute() == attribute
                && !member.placement().text()
                && member.outerName().equals(name));
        if (exact != null || keys == null) {
            return exact;
        }
        int index = keys.indexOf(name);
        return index >= 0
                ? XmlMember.of(keys.get(index))
                : find(member -> member.name().equals(name));
    }

    private @Nullable XmlMember find(Predicate<XmlMember> wanted) {
        for (XmlMember member : placed) {
            if (wanted.test(member)) {
                return member;
            }
        }
        return null;
    }
}
