/** The adapters that are made from the model, and the engine that makes and keeps them. */
@NullMarked
package dev.typedcodec.internal.bind;

import org.jspecify.annotations.NullMarked;
