package dev.typedcodec.spring.config;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.format.flat.Segment;
import dev.typedcodec.internal.overlay.Layer;
import dev.typedcodec.internal.overlay.NodeLayer;
import dev.typedcodec.internal.text.Printable;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Rejection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.PlaceholderResolutionException;

/** One property of one source. It stands in its layer as a node until its place says what its value means. */
final class Setting implements Node {

    private final SourceLayers source;
    private final String name;
    private final String shownName;
    private final List<Segment> steps;
    private final Object written;
    private @Nullable Object value;
    private @Nullable String filledAsTyped;
    private @Nullable Origin origin;

    /** The steps are those below the record's prefix. */
    Setting(SourceLayers source, String name, String shownName, List<Segment> steps, Object written) {
        this.shownName = shownName;
        this.source = source;
        this.name = name;
        this.steps = steps;
        this.written = written;
    }

    /** The same property with a part of its value. */
    Setting with(Object part) {
        Setting other = new Setting(source, name, shownName, steps, part);
        other.origin = origin();
        return other;
    }

    SourceLayers source() {
        return source;
    }

    /** The name as its source has it. */
    String name() {
        return name;
    }

    List<Segment> steps() {
        return steps;
    }

    Layer layer() {
        return Layer.at(steps, new NodeLayer(this, source));
    }

    /** The value as its source has it. */
    Object written() {
        return written;
    }

    /**
     * The value with its placeholders filled in. That is done once, since one may be random.
     *
     * @throws Rejection if a placeholder has no value
     */
    Object value() {
        if (value == null) {
            try {
                Sources.Filled filled =
                        written instanceof String text ? source.all().resolve(text) : null;
                value = filled == null ? written : filled.text();
                filledAsTyped = filled == null ? null : filled.asTyped();
            } catch (PlaceholderResolutionException e) {
                String cause = source.all().valueOf(e.getPlaceholder()) == null ? "has no value" : "refers to itself";
                String placeholder = Printable.escape(Printable.clip(e.getPlaceholder(), 100));
                throw Rejection.of(Code.INVALID, "the placeholder ${" + placeholder + "} " + cause, origin());
            }
        }
        return value;
    }

    /** The value as it was typed, or {@code null} if a parser has made something else of it and the text is gone. */
    @Nullable
    String typed() {
        return value() instanceof Number || value() instanceof Boolean
                ? source.typedText(name, value())
                : Objects.requireNonNullElse(filledAsTyped, Sources.textOf(value()));
    }

    /** The value for a report, even if it is at fault. */
    String shown() {
        try {
            return text();
        } catch (Rejection unresolved) {
            return written.toString();
        }
    }

    @Override
    public Kind kind() {
        return Kind.TEXT;
    }

    @Override
    public String text() {
        return Objects.requireNonNullElseGet(typed(), () -> value().toString());
    }

    /** Each setting has an instance of its own, by which a problem finds the way back to it. */
    @Override
    public Origin origin() {
        if (origin == null) {
            origin = source.originOf(name, shownName);
        }
        return origin;
    }
}
