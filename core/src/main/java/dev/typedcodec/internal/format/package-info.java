/** What all formats of whole documents share. Each format has a package of its own below this one. */
@NullMarked
package dev.typedcodec.internal.format;

import org.jspecify.annotations.NullMarked;
