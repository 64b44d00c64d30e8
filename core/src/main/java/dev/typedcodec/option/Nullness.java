package dev.typedcodec.option;

/**
 * Which members and elements must be present and not {@code null}.
 *
 * <pre>{@code
 * Codecs.builder().nullness(Nullness.DECLARED).build();
 * }</pre>
 */
public enum Nullness {
    /** All that are not {@code @Nullable} or {@code Optional}. */
    STRICT,
    /** Only primitives, those in {@code @NullMarked} code, and those marked {@code @NonNull} or {@code @NotNull}. */
    DECLARED
}
