/** The beans on which every surface builds. */
@NullMarked
package dev.typedcodec.spring.codecs;

import org.jspecify.annotations.NullMarked;
