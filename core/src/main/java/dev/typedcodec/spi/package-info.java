/**
 * What it takes to add a type ({@link dev.typedcodec.spi.Adapter}) or a format ({@link dev.typedcodec.spi.Input} and
 * {@link dev.typedcodec.spi.Output}). The type asks and the format answers, so each works with all of the other.
 */
@NullMarked
package dev.typedcodec.spi;

import org.jspecify.annotations.NullMarked;
