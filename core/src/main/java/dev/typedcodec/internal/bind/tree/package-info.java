/**
 * Values held in memory, and the one {@code Input} that reads them. Formats that cannot be streamed, buffered variants
 * and overlays all meet here.
 */
@NullMarked
package dev.typedcodec.internal.bind.tree;

import org.jspecify.annotations.NullMarked;
