package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.Nodes;
import dev.typedcodec.internal.bind.tree.ScalarNode;
import dev.typedcodec.internal.model.Tagging;
import dev.typedcodec.internal.model.UnionShape;
import dev.typedcodec.problem.Code;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Dialect;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Output;
import dev.typedcodec.spi.Rejection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A union whose variants stand beside their names: <code>{"sgd": {...}}</code> or <code>["sgd", {...}]</code>. */
record WrappedUnionAdapter(UnionShape shape, UnionAdapter union) implements Adapter<Object> {

    @Override
    public Object read(Input in) {
        boolean inList = shape.tagging().style() == Tagging.Style.WRAPPER_ARRAY;
        Node name;
        if (inList) {
            in.beginList();
            name = in.nextElement() ? Nodes.buffer(in) : null;
            name = name != null && in.nextElement() ? name : null;
        } else {
            in.beginObject();
            String key = in.nextKey();
            name = key == null
                    ? null
                    : ScalarNode.of(in.dialect() == Dialect.COMPLETE ? Kind.STRING : Kind.TEXT, key, null);
        }
        String expected =
                inList ? "must be a list of a variant's name and its value" : "must have one key, a variant's name";
        if (name == null) {
            throw in.reject(Code.TOO_SHORT, expected);
        }
        Object value = null;
        Rejection found = null;
        try {
            value = readValue(name, inList, in);
        } catch (Rejection rejection) {
            found = rejection.after(null, in.limits());
        }
        boolean more = false;
        while (inList ? in.nextElement() : in.nextKey() != null) {
            in.skip();
            more = true;
        }
        found = more ? in.reject(Code.TOO_LONG, expected).after(found, in.limits()) : found;
        if (found != null) {
            throw found;
        }
        return Objects.requireNonNull(value);
    }

    @Override
    public void write(Output out, Object value) {
        VariantAdapter variant = union.variantOf(value);
        String name = variant.variant().name();
        boolean inList = shape.tagging().style() == Tagging.Style.WRAPPER_ARRAY;
        if (inList) {
            out.beginList();
            out.writeString(name);
        } else {
            out.beginObject();
            out.key(name);
        }
        try {
            variant.write(out, value);
        } catch (Rejection rejection) {
            throw rejection.under(inList ? "1" : name);
        }
        if (inList) {
            out.endList();
        } else {
            out.endObject();
        }
    }

    private @Nullable Object readValue(Node name, boolean inList, Input in) {
        VariantAdapter variant;
        try {
            variant = union.named(name, in);
        } catch (Rejection rejection) {
            in.skip();
            throw rejection.under(inList ? "0" : name.text());
        }
        try {
            return variant.adapter().read(in);
        } catch (Rejection rejection) {
            throw rejection.under(inList ? "1" : name.text());
        }
    }
}
