package dev.typedcodec.internal.bind.tree;

import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Output;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Moves values between nodes and streams. Nothing is lost: digits, duplicate keys and positions are all kept. */
public final class Nodes {

    private Nodes() {}

    /** Consumes the next value and gives it as a node. A value that is a node already is not copied. */
    public static Node buffer(Input in) {
        return in instanceof TreeInput tree ? tree.peekNode() : buffer(in, new ValueCount(in.limits()));
    }

    /** Consumes a stream's next value, which counts together with others that are held at the same time. */
    public static Node buffer(Input in, ValueCount values) {
        Kind kind = in.peek();
        Supplier<@Nullable Origin> start = in.bookmark();
        switch (kind) {
            case OBJECT -> {
                in.beginObject();
                return bufferEntries(in, in.nextKey(), start, values);
            }
            case LIST -> {
                List<Node> elements = new ArrayList<>();
                values.addContainer();
                in.beginList();
                while (in.nextElement()) {
                    elements.add(buffer(in, values));
                }
                return new ListNode(elements, start, in.bookmark());
            }
            default -> {
                String text = in.readText();
                values.addText(text.length());
                return new ScalarNode(kind, text, start);
            }
        }
    }

    /** Consumes the rest of an object whose first key, if it has one, has just been read. */
    public static ObjectNode bufferEntries(
            Input in, @Nullable String firstKey, Supplier<@Nullable Origin> start, ValueCount values) {
        values.addContainer();
        List<Node.Entry> entries = new ArrayList<>();
        for (String key = firstKey; key != null; key = in.nextKey()) {
            values.addText(key.length());
            entries.add(new Node.Entry(key, buffer(in, values)));
        }
        return new ObjectNode(entries, start, in.bookmark());
    }

    /** Consumes the next value and writes it. Text becomes what its format takes it for. */
    public static void copy(Input in, Output out) {
        Input from = resolved(in);
        switch (from.peek()) {
            case OBJECT -> {
                from.beginObject();
                out.beginObject();
                for (String key = from.nextKey(); key != null; key = from.nextKey()) {
                    out.key(key);
                    copy(from, out);
                }
                out.endObject();
            }
            case LIST -> {
                from.beginList();
                out.beginList();
                while (from.nextElement()) {
                    copy(from, out);
                }
                out.endList();
            }
            case NULL -> {
                from.skip();
                out.writeNull();
            }
            case NUMBER -> out.writeNumber(from.readText());
            case BOOLEAN -> out.writeBoolean(from.readBoolean());
            case BYTES -> out.writeBytes(from.readBytes());
            default -> out.writeString(from.readText());
        }
    }

    /** The input from which to read the next value where no type is declared for it. */
    public static Input resolved(Input in) {
        return in instanceof TreeInput tree && tree.peek() == Kind.TEXT
                ? TreeInput.of(tree.peekNode().resolved(), tree)
                : in;
    }
}
