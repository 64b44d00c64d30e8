/** A small kit for making a class at run time. It knows nothing of adapters. */
@NullMarked
package dev.typedcodec.internal.bind.emit;

import org.jspecify.annotations.NullMarked;
