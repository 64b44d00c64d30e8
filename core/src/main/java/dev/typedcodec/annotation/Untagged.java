package dev.typedcodec.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Writes the variants of a sealed type without a tag. Reading picks the variant that fits the input best.
 *
 * <pre>{@code
 * @Untagged
 * sealed interface Point {
 *     record Flat(int x, int y) implements Point {}
 *     record Solid(int x, int y, int z) implements Point {}
 * }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Untagged {}
