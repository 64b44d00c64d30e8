package dev.typedcodec.internal.model;

import dev.typedcodec.internal.model.check.Check;
import java.util.List;

/**
 * What a type adds around the reading of its members.
 *
 * @param before each takes the raw map, and gives another or {@code null}
 * @param checks the constraints on the type itself
 * @param after each takes the valid value, and gives another or {@code null}
 */
public record Lifecycle(List<Call> before, List<Check> checks, List<Call> after) {

    public static final Lifecycle NONE = new Lifecycle(List.of(), List.of(), List.of());
}
