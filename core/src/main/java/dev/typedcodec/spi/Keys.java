package dev.typedcodec.spi;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A table of the keys that an object may have, which {@link Input#nextKey(Keys, int)} answers with an index.
 *
 * <pre>{@code
 * private static final Keys KEYS = Keys.of("amount", "currency");
 * }</pre>
 */
public final class Keys {

    /** The answer when the object has no more keys. */
    public static final int END = -1;

    /** The answer for a key that is not in the table. */
    public static final int UNKNOWN = -2;

    private final Key[] keys;
    private final Map<String, Integer> indexes = new HashMap<>();
    private final Map<String, Integer> inAnyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    // Unsynchronised for the same reason as in Key.
    private @Nullable Object prepared;

    private Keys(List<Key> keys, Map<String, Integer> aliases) {
        this.keys = keys.toArray(Key[]::new);
        for (int i = 0; i < this.keys.length; i++) {
            indexes.putIfAbsent(this.keys[i].name(), i);
        }
        aliases.forEach(indexes::putIfAbsent);
    }

    /** A table of these names, indexed from 0. */
    public static Keys of(String... names) {
        return new Keys(Arrays.stream(names).map(name -> Key.of(name)).toList(), Map.of());
    }

    /** A table of these keys, and of other names for some of their indexes. */
    public static Keys of(List<Key> keys, Map<String, Integer> aliases) {
        return new Keys(keys, aliases);
    }

    /** This table, in which a name that matches no key exactly may match one in another letter case. */
    public Keys ignoringCase() {
        Keys relaxed = new Keys(List.of(keys), indexes);
        relaxed.inAnyCase.putAll(indexes);
        return relaxed;
    }

    /** How many keys there are, not counting aliases. */
    public int size() {
        return keys.length;
    }

    /** The key with this index. */
    public Key get(int index) {
        return keys[index];
    }

    /** The index of this name or alias, or {@link #UNKNOWN}. */
    public int indexOf(String name) {
        Integer index = indexes.get(name);
        return index != null ? index : inAnyCase.getOrDefault(name, UNKNOWN);
    }

    /** A format's own form of this table, on the terms of {@link Key#prepared}. */
    public <P> P prepared(Class<P> type, Function<Keys, P> preparation) {
        Object form = prepared;
        if (!type.isInstance(form)) {
            form = preparation.apply(this);
            prepared = form;
        }
        return type.cast(form);
    }

    @Override
    public String toString() {
        return Arrays.toString(keys);
    }
}
