package dev.typedcodec.internal.bind;

import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.problem.Problem;
import dev.typedcodec.spi.Rejection;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.databind.DeserializationContext;

/** Gathers the problems of the values that Jackson hands back to us, since it would stop at the first. */
public final class HandedBack {

    private final Limits limits;
    private final boolean boxed;
    private @Nullable Rejection found;
    private boolean full;

    HandedBack(Limits limits, boolean boxed) {
        this.limits = limits;
        this.boxed = boxed;
    }

    /**
     * Takes the problems of the value at a place, and returns if Jackson is to read on. Where it was not we who called
     * Jackson, they are thrown as a {@code CodecException}.
     */
    public static void report(CodecException problems, TokenStreamContext at, DeserializationContext context) {
        if (!(context.getAttribute(HandedBack.class) instanceof HandedBack gathered)) {
            throw placed(problems, at, false).toException();
        }
        try {
            gathered.add(placed(problems, at, gathered.boxed));
        } catch (Rejection enough) {
            gathered.found = enough;
            gathered.full = true;
            throw enough;
        }
    }

    @Nullable
    Rejection found() {
        return found;
    }

    /** The problems so far, and one of Jackson's own if there is room for it. */
    Rejection and(Rejection last) {
        return full && found != null ? found : last.after(found, limits);
    }

    private void add(Rejection rejection) {
        found = rejection.after(found, limits);
    }

    private static Rejection placed(CodecException problems, TokenStreamContext at, boolean boxed) {
        // Lines and columns would be those of a copy of the value, not of the input.
        Rejection placed = Rejection.of(new CodecException(
                problems.problems().stream()
                        .map(problem -> new Problem(problem.pointer(), problem.code(), problem.message(), null))
                        .toList(),
                problems.isTruncated()));
        for (TokenStreamContext place = at; !isOutside(place, boxed); place = place.getParent()) {
            if (place.inArray()) {
                placed = placed.under(place.getCurrentIndex());
            } else if (place.inObject() && place.currentName() != null) {
                placed = placed.under(place.currentName());
            }
        }
        return placed;
    }

    private static boolean isOutside(TokenStreamContext place, boolean boxed) {
        return place.getParent() == null || (boxed && place.getParent().getParent() == null);
    }
}
