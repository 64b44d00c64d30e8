/** The choices that a {@code Codecs} builder, a {@code @Typed} annotation or a property can make. */
@NullMarked
package dev.typedcodec.option;

import org.jspecify.annotations.NullMarked;
