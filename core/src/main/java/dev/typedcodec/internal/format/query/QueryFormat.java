package dev.typedcodec.internal.format.query;

import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.format.flat.KeyPath;
import dev.typedcodec.internal.format.flat.Segment;
import dev.typedcodec.option.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Query strings and forms. What is parsed here is read through a {@code TreeInput}, in the dialect {@code QUERY} or
 * {@code FORM}.
 */
public final class QueryFormat {

    private QueryFormat() {}

    /** A query as it was sent, still percent-encoded, with or without its {@code ?}. */
    public static Node parse(String query, Limits limits) {
        return new QueryParser(limits).parse(query);
    }

    /** Parameters that are decoded already, such as the parts of a multipart form: {@link #text}, or a file's node. */
    public static Node of(List<Node.Entry> parameters, Limits limits) {
        QueryParser parser = new QueryParser(limits);
        parameters.forEach(parameter -> parser.add(parameter.key(), parameter.value()));
        return parser.root();
    }

    /** A decoded value. Its commas count as escaped ones. */
    public static Node text(String value) {
        return new QueryValue(value);
    }

    /** The name of the parameter at a problem's pointer, such as {@code items[0].sku}; empty for the whole query. */
    public static String parameterName(String pointer) {
        List<Segment> segments = new ArrayList<>(KeyPath.fromPointer(pointer).segments());
        if (!segments.isEmpty()) {
            // A member may be named "page.size" or "ids[]", and that is what the caller wrote.
            segments.set(0, new Segment(segments.get(0).key(), Segment.Form.NAME));
        }
        return new KeyPath(segments).toString();
    }

    /** The value as a percent-encoded query, without a {@code ?}, that reads back as an equal value. */
    public static String write(Binding binding, @Nullable Object value) {
        return QueryWriter.encode(new QueryWriter(binding, true).parameters(value));
    }

    /** The value as decoded parameters, which read back as an equal value whether or not commas are then escaped. */
    public static Map<String, List<String>> parameters(Binding binding, @Nullable Object value) {
        return new QueryWriter(binding, false).parameters(value);
    }
}
