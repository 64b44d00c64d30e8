package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.bind.tree.Node;
import java.util.AbstractMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The map that a hook is given. A value becomes plain only when it is asked for; otherwise each level of a recursive type
 * would convert all the levels below it.
 */
final class RawMap extends AbstractMap<String, @Nullable Object> {

    private final Map<String, @Nullable Object> held = new LinkedHashMap<>();
    private final Function<Node.Entry, @Nullable Object> conversion;

    RawMap(Function<Node.Entry, @Nullable Object> conversion) {
        this.conversion = conversion;
    }

    /** The contents, in which a value that was never asked for is still its {@link Node.Entry}. */
    Map<String, @Nullable Object> held() {
        return held;
    }

    @Override
    public int size() {
        return held.size();
    }

    @Override
    public Set<String> keySet() {
        return held.keySet();
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return held.containsKey(key);
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        if (held.get(key) instanceof Node.Entry unread) {
            held.put(unread.key(), conversion.apply(unread));
        }
        return held.get(key);
    }

    @Override
    public @Nullable Object put(String key, @Nullable Object value) {
        return plain(held.put(key, value));
    }

    @Override
    public @Nullable Object remove(@Nullable Object key) {
        return plain(held.remove(key));
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
        held.replaceAll((key, value) -> plain(value));
        return held.entrySet();
    }

    private @Nullable Object plain(@Nullable Object value) {
        return value instanceof Node.Entry unread ? conversion.apply(unread) : value;
    }
}
