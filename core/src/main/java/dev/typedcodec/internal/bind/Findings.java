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

    @Nullable
    Rejection rejection;

    /** The keys that no member has, in their order. */
    final Set<String> unknownKeys = new LinkedHashSet<>();

    /** The entries for the member that holds the other keys. */
    final Map<Object, @Nullable Object> rest = new LinkedHashMap<>();

    final HashGuard restGuard = new HashGuard();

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
