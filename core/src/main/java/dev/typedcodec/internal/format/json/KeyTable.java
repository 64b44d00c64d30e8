package dev.typedcodec.internal.format.json;

import dev.typedcodec.internal.format.Words;
import dev.typedcodec.spi.Keys;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds a type's keys in bytes, without making a string. Input adds nothing to it, and so cannot make it slow. */
final class KeyTable {

    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    /** A name that is given twice has its bytes only at its first index. */
    private final @Nullable KeyBytes[] keys;

    /** Indexes by hash, with linear probing. At least half of the slots are empty. */
    private final int[] slots;

    private KeyTable(Keys names) {
        this.keys = new KeyBytes[names.size()];
        this.slots = new int[4 * Integer.highestOneBit(names.size() + 1)];
        Arrays.fill(slots, Keys.UNKNOWN);
        for (int index = 0; index < keys.length; index++) {
            String name = names.get(index).name();
            if (names.indexOf(name) == index) {
                KeyBytes key = new KeyBytes(name);
                int slot = slotOf(key.head(), key.length - 1);
                while (slots[slot] != Keys.UNKNOWN) {
                    slot = next(slot);
                }
                slots[slot] = index;
                keys[index] = key;
            }
        }
    }

    static KeyTable of(Keys keys) {
        return keys.prepared(KeyTable.class, KeyTable::new);
    }

    @Nullable
    KeyBytes get(int index) {
        return index >= 0 && index < keys.length ? keys[index] : null;
    }

    /** The index of the string that starts here, or {@link Keys#UNKNOWN}, as for any that has an escape. */
    int indexAt(byte[] bytes, int quote) {
        int stop = Lexemes.endOfUnescapedText(bytes, quote + 1);
        int length = stop + 1 - quote;
        int slot = slotOf(Words.at(bytes, quote) & KeyBytes.mask(length), length);
        for (; slots[slot] != Keys.UNKNOWN; slot = next(slot)) {
            if (Objects.requireNonNull(keys[slots[slot]]).isAt(bytes, quote)) {
                return slots[slot];
            }
        }
        return Keys.UNKNOWN;
    }

    /** The offset after the closing quote of a string that was found here. */
    int endOf(int index, int quote) {
        return quote + Objects.requireNonNull(keys[index]).length - 1;
    }

    private int slotOf(long head, int length) {
        return (int) ((head + length) * GOLDEN_RATIO >>> Long.numberOfLeadingZeros(slots.length - 1));
    }

    private int next(int slot) {
        return (slot + 1) & (slots.length - 1);
    }
}
