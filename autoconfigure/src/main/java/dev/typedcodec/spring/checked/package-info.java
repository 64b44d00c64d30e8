/** Checks the arguments of methods that are marked {@code @Checked}. */
@NullMarked
package dev.typedcodec.spring.checked;

import org.jspecify.annotations.NullMarked;
