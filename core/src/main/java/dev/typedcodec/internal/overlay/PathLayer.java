package dev.typedcodec.internal.overlay;

import dev.typedcodec.internal.format.flat.Segment;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Rejection;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Something said about a place that lies at least one step further down, as in {@code servers[0].port=9}. */
public record PathLayer(List<Segment> steps, Layer leaf) implements Layer {

    private static final int MOST_STEPS_IN_A_NAME = 8;

    @Override
    public LayerSource source() {
        return leaf.source();
    }

    @Override
    public @Nullable Origin origin() {
        return leaf.origin();
    }

    @Override
    public boolean isTolerated() {
        return leaf.isTolerated();
    }

    /**
     * A known name such as {@code page.size} was split like any path, and is joined again. A variable may name several
     * keys at once, as {@code DB_URL} does both {@code db.url} and {@code dbUrl}.
     */
    @Override
    public List<Part> parts(KnownKeys known) {
        int fewest = known.stepsInAKey(steps, source().names());
        int most = known.isOpen() && source().names() != LayerSource.Names.SPLIT ? fewest : MOST_STEPS_IN_A_NAME;
        List<Part> parts = new ArrayList<>(1);
        for (int count = Math.max(fewest, Math.min(most, steps.size())); count >= fewest; count--) {
            boolean verbatim = known.isOpen() && first().form() == Segment.Form.BRACKETED;
            String key = known.find(name(count), verbatim ? LayerSource.Names.EXACT : source().names());
            if (key != null && (parts.isEmpty() || source().names() == LayerSource.Names.SPLIT)) {
                parts.add(new Part(key, after(count)));
            }
        }
        return parts.isEmpty() ? List.of(new Part(name(fewest), after(fewest))) : parts;
    }

    Segment first() {
        return steps.get(0);
    }

    Layer after(int count) {
        return Layer.at(steps.subList(count, steps.size()), leaf);
    }

    /** The problem of these steps where the type has nothing below. */
    Rejection stray() {
        if (first().isIndex()) {
            return Rejection.of(Code.TYPE, "is no list, and so has no elements", origin());
        }
        return Rejection.of(Code.UNKNOWN_KEY, "unknown key", origin()).under(first().key());
    }

    private String name(int count) {
        return count == 1
                ? first().key()
                : steps.stream().limit(count).map(Segment::key).collect(Collectors.joining("."));
    }
}
