/** Keys that spell a whole path, such as {@code a.b[0].c}, as in queries, properties and dotlists. */
@NullMarked
package dev.typedcodec.internal.format.flat;

import org.jspecify.annotations.NullMarked;
