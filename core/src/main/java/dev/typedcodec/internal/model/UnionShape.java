package dev.typedcodec.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sealed type, or one with registered subtypes. Nested sealed types are flattened into one list of variants. */
public final class UnionShape implements Shape {

    private final TypeUse type;
    private final Tagging tagging;
    private List<Variant> variants = List.of();
    private @Nullable Variant fallback;

    public UnionShape(TypeUse type, Tagging tagging) {
        this.type = type;
        this.tagging = tagging;
    }

    public void define(List<Variant> all, @Nullable Variant defaultVariant) {
        variants = List.copyOf(all);
        fallback = defaultVariant;
    }

    public TypeUse type() {
        return type;
    }

    public Tagging tagging() {
        return tagging;
    }

    public List<Variant> variants() {
        return variants;
    }

    /** The variant for an absent or unknown tag. */
    public @Nullable Variant fallback() {
        return fallback;
    }

    /** The variant that a tag names. In a text source, letter case and separators do not matter. */
    public @Nullable Variant named(String tag, boolean relaxed) {
        Variant near = null;
        for (Variant variant : variants) {
            if (variant.names.contains(tag)) {
                return variant;
            }
            if (relaxed && Tag.matches(variant.names, tag, true)) {
                near = variant;
            }
        }
        return near;
    }

    /** The most specific variant of which the value is an instance. */
    public @Nullable Variant variantOf(Object value) {
        Variant best = null;
        for (Variant variant : variants) {
            Class<?> raw = variant.slot.type().raw();
            if (raw.isInstance(value) && (best == null || best.slot.type().raw().isAssignableFrom(raw))) {
                best = variant;
            }
        }
        return best;
    }

    @Override
    public List<Slot> slots() {
        return variants.stream().map(Variant::slot).toList();
    }

    /**
     * One variant. In the {@code PROPERTY} style, one that is an {@link ObjectShape} reads and writes its own
     * {@link Tag}; any other, such as a value type, has no tag and is chosen by structure.
     *
     * @param names the name that is written, and then others that are read
     */
    public record Variant(List<String> names, Slot slot) {

        public String name() {
            return names.get(0);
        }
    }
}
