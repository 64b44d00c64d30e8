package dev.typedcodec.type;

/**
 * A JSON Merge Patch (RFC 7396) for values of one type.
 *
 * <pre>{@code
 * @PatchMapping("/runs/{id}")
 * Run edit(@PathVariable UUID id, @RequestBody Patch<Run> patch) {
 *     return store.save(patch.applyTo(store.get(id)));
 * }
 * }</pre>
 *
 * @param <T> the type that it changes
 */
@FunctionalInterface
public interface Patch<T> {

    /**
     * A new, valid value with the patch laid over the given one, which is left as it is.
     *
     * @throws dev.typedcodec.problem.CodecException with every problem, if the result would not be valid
     */
    T applyTo(T value);
}
