/** The codec in {@code @JsonTest}. */
@NullMarked
package dev.typedcodec.spring.tester;

import org.jspecify.annotations.NullMarked;
