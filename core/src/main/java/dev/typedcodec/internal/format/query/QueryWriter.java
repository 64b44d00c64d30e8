package dev.typedcodec.internal.format.query;

import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.NodeOutput;
import dev.typedcodec.internal.bind.tree.TreeInput;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Code;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Dialect;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Rejection;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Writes a value as parameters. A query has no null, no empty list and no kinds, and what their absence means depends
 * on defaults and variants. So the parameters are read back, and given out only if the same value comes of them.
 */
final class QueryWriter {

    private final Adapter<@Nullable Object> writer;
    private final Adapter<@Nullable Object> reader;
    private final Slot slot;
    private final Limits limits;
    private final boolean escapesCommas;

    QueryWriter(Binding binding, boolean escapesCommas) {
        this.slot = binding.slot();
        this.writer = binding.adapter();
        // As in every format, constraints are for the receiver to check.
        this.reader = binding.engine().unchecked().bind(binding.slot().type()).adapter();
        this.limits = binding.engine().limits();
        this.escapesCommas = escapesCommas;
    }

    static String encode(Map<String, List<String>> parameters) {
        StringJoiner query = new StringJoiner("&");
        parameters.forEach((name, values) -> values.forEach(value -> query.add(encode(name) + "=" + encode(value))));
        return query.toString();
    }

    Map<String, List<String>> parameters(@Nullable Object value) {
        Node written = nodeOf(value);
        if (written.kind() != Kind.OBJECT && written.kind() != Kind.LIST) {
            throw Rejection.of(Code.TYPE, "must be an object to be written as a query", null);
        }
        Map<String, List<String>> usual = Parameters.of(written, false, escapesCommas);
        if (loss(usual, value, written) == null) {
            return usual;
        }
        Map<String, List<String>> explicit = Parameters.of(written, true, escapesCommas);
        Rejection loss = loss(explicit, value, written);
        if (loss != null) {
            throw loss;
        }
        return explicit;
    }

    private @Nullable Rejection loss(Map<String, List<String>> parameters, @Nullable Object value, Node written) {
        Object read;
        try {
            read = reader.read(new TreeInput(QueryFormat.parse(encode(parameters), limits), Dialect.QUERY, limits));
        } catch (Rejection unreadable) {
            return unreadable.reworded(
                    problem -> QueryLoss.PREFIX + "it would not be read back (" + problem.message() + ")");
        }
        return Objects.equals(value, read) ? null : new QueryLoss(slot).between(written, nodeOf(read));
    }

    private Node nodeOf(@Nullable Object value) {
        NodeOutput out = new NodeOutput(limits);
        writer.write(out, value);
        return out.root();
    }

    /** A plus means a space in a form only, while {@code %20} does everywhere. */
    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
