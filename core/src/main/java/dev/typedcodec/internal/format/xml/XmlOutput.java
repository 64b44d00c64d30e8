package dev.typedcodec.internal.format.xml;

import dev.typedcodec.internal.bind.tree.OverLimit;
import dev.typedcodec.internal.format.FormatOptions;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Code;
import dev.typedcodec.spi.Key;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Output;
import dev.typedcodec.spi.Rejection;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Collects what is written, and refuses what XML cannot hold while the adapters can still tell its place. */
final class XmlOutput implements Output {

    private final Limits limits;
    private final List<XmlValue> document = new ArrayList<>(1);
    private final Deque<XmlValue> open = new ArrayDeque<>();
    private XmlMember next;

    XmlOutput(FormatOptions options) {
        this.limits = options.limits();
        this.next = XmlMember.of(options.root());
    }

    XmlValue root() {
        return document.get(0);
    }

    @Override
    public void beginObject() {
        begin(Kind.OBJECT);
    }

    @Override
    public void key(String name) {
        next = XmlMember.undeclared(name);
    }

    @Override
    public void key(Key key) {
        next = XmlMember.of(key);
    }

    @Override
    public void endObject() {
        open.pop();
    }

    @Override
    public void beginList() {
        begin(Kind.LIST);
    }

    @Override
    public void endList() {
        open.pop();
    }

    @Override
    public void writeNull() {
        add(Kind.NULL, "", List.of());
    }

    @Override
    public void writeString(String value) {
        if (!value.codePoints().allMatch(XmlOutput::isAllowed)) {
            String message =
                    "cannot be written as XML, which has no way to spell a control character or half a character";
            throw Rejection.of(Code.INVALID, message, null);
        }
        add(Kind.TEXT, value, List.of());
    }

    @Override
    public void writeBoolean(boolean value) {
        add(Kind.TEXT, Boolean.toString(value), List.of());
    }

    @Override
    public void writeNumber(String literal) {
        add(Kind.TEXT, literal, List.of());
    }

    @Override
    public void writeDouble(double value) {
        if (Double.isInfinite(value)) {
            writeNumber(value < 0 ? "-INF" : "INF");
        } else {
            Output.super.writeDouble(value);
        }
    }

    private void begin(Kind kind) {
        if (open.size() >= limits.maxDepth()) {
            throw OverLimit.depth(limits, null);
        }
        open.push(add(kind, "", new ArrayList<>()));
    }

    private XmlValue add(Kind kind, String text, List<XmlValue> parts) {
        XmlValue parent = open.peek();
        XmlValue value =
                new XmlValue(parent != null && parent.kind() == Kind.LIST ? parent.member() : next, kind, text, parts);
        (parent == null ? document : parent.parts()).add(value);
        return value;
    }

    /** The production "Char" of XML 1.0. */
    private static boolean isAllowed(int point) {
        return point < ' '
                ? point == '\t' || point == '\n' || point == '\r'
                : point != 0xFFFE && point != 0xFFFF && Character.getType(point) != Character.SURROGATE;
    }
}
