package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.TreeInput;
import dev.typedcodec.internal.model.HashGuard;
import dev.typedcodec.internal.model.MapShape;
import dev.typedcodec.problem.Code;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Output;
import dev.typedcodec.spi.Rejection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads and writes a map, and keeps going after a bad entry so that the rest are checked too. */
record MapAdapter(MapShape shape, KeyAdapter keys, SlotAdapter values) implements Adapter<Object> {

    static final String DUPLICATE = "is given more than once";

    @Override
    public Object read(Input in) {
        Map<Object, @Nullable Object> entries = new LinkedHashMap<>();
        HashGuard guard = new HashGuard();
        Rejection found = null;
        in.beginObject();
        for (String name = in.nextKey(); name != null; name = in.nextKey()) {
            Rejection rejection = readEntry(in, name, entries, guard);
            found = rejection == null ? found : rejection.after(found, in.limits());
        }
        if (found != null) {
            throw found;
        }
        try {
            return shape.finisher().apply(entries);
        } catch (IllegalArgumentException e) {
            throw Failures.of(e, in.origin());
        }
    }

    /** Consumes the value under a key into the map, and gives the problems of both, if there are any. */
    @Nullable
    Rejection readEntry(Input in, String name, Map<Object, @Nullable Object> entries, HashGuard guard) {
        List<Node.Entry> dotted = in instanceof TreeInput tree
                ? tree.peekNode().dottedEntries(name, shape.value().wireShape())
                : null;
        if (dotted != null) {
            return readDotted(in, dotted, entries, guard);
        }
        Object key = null;
        Rejection found = null;
        try {
            key = keys.read(name, in);
        } catch (Rejection rejection) {
            found = rejection
                    .reworded(problem -> "the key " + problem.message())
                    .under(shape.shown(name));
        }
        if (key != null && entries.containsKey(key)) {
            return ObjectRules.refuse(in, Code.DUPLICATE_KEY, DUPLICATE).under(shape.shown(name));
        }
        Object value = null;
        try {
            value = values.read(in);
        } catch (Rejection rejection) {
            found = rejection.under(shape.shown(name)).after(found, in.limits());
        }
        if (key != null) {
            entries.put(key, value);
            guard.admit(key);
        }
        return found;
    }

    private @Nullable Rejection readDotted(
            Input in, List<Node.Entry> dotted, Map<Object, @Nullable Object> entries, HashGuard guard) {
        Rejection found = null;
        for (Node.Entry entry : dotted) {
            Rejection rejection = readEntry(TreeInput.of(entry.value(), in), entry.key(), entries, guard);
            found = rejection == null ? found : rejection.after(found, in.limits());
        }
        return found;
    }

    @Override
    public void write(Output out, Object value) {
        out.beginObject();
        writeEntries(out, (Map<?, ?>) value, name -> false);
        out.endObject();
    }

    /** {@code taken} knows the keys that the object has already. */
    void writeEntries(Output out, Map<?, ?> map, Predicate<String> taken) {
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            if (shape.inclusion().leavesOut(entry.getValue())) {
                continue;
            }
            String name = keys.write(entry.getKey());
            try {
                if (taken.test(name)) {
                    throw Rejection.of(Code.DUPLICATE_KEY, "is also the key of a member", null);
                }
                out.key(name);
                values.write(out, entry.getValue());
            } catch (Rejection rejection) {
                throw rejection.under(shape.shown(name));
            }
        }
    }
}
