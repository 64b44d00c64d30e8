package dev.typedcodec.internal.overlay;

import dev.typedcodec.problem.Origin;
import org.jspecify.annotations.Nullable;

/** Takes away a member, a map's key or an element. */
public record Removal(LayerSource source, @Nullable Origin origin) implements Layer {}
