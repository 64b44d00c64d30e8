/** Ways past the public {@code Input} and {@code Output} that make no strings. A format of the user's own needs none. */
@NullMarked
package dev.typedcodec.internal.bind.shortcut;

import org.jspecify.annotations.NullMarked;
