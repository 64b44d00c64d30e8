/**
 * Lays layers over each other, guided by the model, for {@code merge}, {@code override}, patches and configuration. The
 * result is one tree of nodes that the ordinary adapters read, so no rule of binding is repeated here.
 */
@NullMarked
package dev.typedcodec.internal.overlay;

import org.jspecify.annotations.NullMarked;
