/** JSON (RFC 8259), by two engines that share one account of what is wrong with a document. */
@NullMarked
package dev.typedcodec.internal.format.json;

import org.jspecify.annotations.NullMarked;
