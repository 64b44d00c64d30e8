package dev.typedcodec.internal.overlay;

import dev.typedcodec.internal.format.flat.Segment;
import dev.typedcodec.internal.model.KeyShape;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.Tagging;
import dev.typedcodec.internal.model.UnionShape;
import dev.typedcodec.internal.text.Spelling;
import dev.typedcodec.spi.Key;
import dev.typedcodec.spi.Keys;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys that an object can have, or that a map has so far, by each spelling that a source may use for them. */
public final class KnownKeys {

    private final @Nullable Keys table;
    private final @Nullable Slot values;
    private final Map<String, String> exact = new HashMap<>();
    private final Map<String, String> relaxed = new HashMap<>();

    private KnownKeys(@Nullable Keys table, @Nullable Slot values) {
        this.table = table;
        this.values = values;
    }

    /** No keys yet, of a map with such values. */
    public static KnownKeys ofMap(Slot values) {
        return new KnownKeys(null, values);
    }

    static KnownKeys of(ObjectShape object) {
        KnownKeys known = new KnownKeys(object.keys(), null);
        known.addAll(object);
        return known;
    }

    /** The tag and the keys of all variants; or, where a variant stands under its name, the names. */
    static KnownKeys of(UnionShape union) {
        if (union.tagging().wraps()) {
            KnownKeys known = new KnownKeys(null, null);
            union.variants().forEach(variant -> variant.names().forEach(name -> known.add(name, variant.name())));
            return known;
        }
        List<Key> keys = new ArrayList<>();
        if (union.tagging().style() == Tagging.Style.PROPERTY) {
            keys.add(Key.of(union.tagging().key(), KeyShape.SCALAR));
        }
        for (UnionShape.Variant variant : union.variants()) {
            if (variant.slot().wireShape() instanceof ObjectShape object) {
                object.members().forEach(member -> keys.add(member.key()));
            }
        }
        KnownKeys known = new KnownKeys(Keys.of(keys, Map.of()), null);
        keys.forEach(key -> known.add(key.name(), key.name()));
        return known;
    }

    @Nullable
    Keys table() {
        return table;
    }

    /** Whether any key may be given, as in a map. */
    boolean isOpen() {
        return values != null;
    }

    void add(String spelling, String key) {
        exact.putIfAbsent(spelling, key);
        relaxed.putIfAbsent(relax(spelling), key);
    }

    @Nullable
    String find(String given, LayerSource.Names names) {
        String key = exact.get(given);
        if (key != null || names == LayerSource.Names.EXACT) {
            return key;
        }
        key = relaxed.get(relax(given));
        boolean sameSteps = key != null && (key.indexOf('.') < 0) == (given.indexOf('.') < 0);
        return sameSteps || names == LayerSource.Names.SPLIT ? key : null;
    }

    /** How many steps make one key. Where nothing can lie below a map's value, dots are part of its key. */
    int stepsInAKey(List<Segment> steps, LayerSource.Names names) {
        if (values == null) {
            return 1;
        }
        Form form = Form.of(values);
        int count = 1;
        while (count < steps.size()
                && (form == Form.SCALAR || form == Form.LIST)
                && !steps.get(count).isIndex()) {
            count++;
        }
        boolean endsInPosition =
                form == Form.LIST && count > 1 && steps.get(count - 1).position() >= 0;
        // To Spring Boot even an index is part of such a key, and a variable cannot tell one from a name.
        return form == Form.SCALAR && names != LayerSource.Names.EXACT
                ? steps.size()
                : count - (endsInPosition ? 1 : 0);
    }

    private void addAll(ObjectShape object) {
        for (int i = 0; i < object.keys().size(); i++) {
            add(object.keys().get(i).name(), object.keys().get(i).name());
        }
        for (Member member : object.members()) {
            String key = member.key().name();
            member.aliases().forEach(alias -> add(alias, key));
            if (member.is(Member.Trait.READ) && !member.is(Member.Trait.REST)) {
                relaxed.putIfAbsent(relax(member.name()), key);
            }
        }
    }

    private static String relax(String name) {
        return Spelling.relaxed(name).replace(".", "");
    }
}
