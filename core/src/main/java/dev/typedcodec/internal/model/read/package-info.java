/** Reads reflection and annotations into the model, and gathers every mistake in a declaration on the way. */
@NullMarked
package dev.typedcodec.internal.model.read;

import org.jspecify.annotations.NullMarked;
