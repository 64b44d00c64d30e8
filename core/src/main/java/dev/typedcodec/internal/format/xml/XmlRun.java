package dev.typedcodec.internal.format.xml;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Rejection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The children of one element that share a name. As a node, it is the list of them. */
final class XmlRun implements Node {

    private final String name;
    private final Origin parentOrigin;
    private final List<XmlElement> members = new ArrayList<>(1);
    private boolean marked;

    XmlRun(String name, Origin parentOrigin) {
        this.name = name;
        this.parentOrigin = parentOrigin;
    }

    String name() {
        return name;
    }

    void add(XmlElement member) {
        members.add(member);
    }

    void mark() {
        marked = true;
    }

    /** The one element of this name, or {@code null} if the document itself shows a list. */
    @Nullable
    XmlElement only() {
        return members.size() == 1 && !marked ? members.get(0) : null;
    }

    @Override
    public Kind kind() {
        return Kind.LIST;
    }

    @Override
    public List<Node> elements() {
        return Collections.unmodifiableList(members);
    }

    @Override
    public @Nullable Rejection mismatch(String expected) {
        return members.size() < 2
                ? null
                : Rejection.of(
                        Code.DUPLICATE_KEY,
                        "must be given only once",
                        members.get(1).origin());
    }

    @Override
    public Origin origin() {
        return members.isEmpty() ? parentOrigin : members.get(0).origin();
    }
}
