/** Query strings and HTML forms, in both directions. */
@NullMarked
package dev.typedcodec.internal.format.query;

import org.jspecify.annotations.NullMarked;
