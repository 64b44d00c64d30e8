/** What the surfaces share on WebFlux. */
@NullMarked
package dev.typedcodec.spring.internal.reactive;

import org.jspecify.annotations.NullMarked;
