package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.model.HashGuard;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Rejection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What turned up in one object besides its members' values. It is made only once something does. */
final class Findings {

    /** Enough for any object that a person or a program means, and few enough to hold at every level at once. */
    private static final int MOST_KEYS_REMEMBERED = 1000;

    @Nullable
    Rejection rejection;

    /** The first keys that no member has, in their order. */
    final Set<String> unknownKeys = new LinkedHashSet<>();

    /** The entries for the member that holds the other keys. */
    final Map<Object, @Nullable Object> rest = new LinkedHashMap<>();

    final HashGuard restGuard = new HashGuard();

    /** Notes a key that no member has, and says whether it is known to have come before. */
    boolean repeats(String unknownKey) {
        return unknownKeys.size() < MOST_KEYS_REMEMBERED
                ? !unknownKeys.add(unknownKey)
                : unknownKeys.contains(unknownKey);
    }

    static Findings of(@Nullable Findings findings) {
        return findings != null ? findings : new Findings();
    }

    static boolean isClean(@Nullable Findings findings) {
        return findings == null || findings.rejection == null;
    }

    /** Notes a problem; or throws it, if reading has to stop. */
    static Findings add(@Nullable Findings findings, Rejection found, Input in) {
        Findings all = of(findings);
        all.rejection = found.after(all.rejection, in.limits());
        return all;
    }
}
