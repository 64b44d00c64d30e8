/** The front door: {@link dev.typedcodec.Codecs} makes a {@link dev.typedcodec.Codec} for each type. */
@NullMarked
package dev.typedcodec;

import org.jspecify.annotations.NullMarked;
