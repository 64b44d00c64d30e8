/** The adapters of the built-in scalars and of enums. */
@NullMarked
package dev.typedcodec.internal.bind.scalar;

import org.jspecify.annotations.NullMarked;
