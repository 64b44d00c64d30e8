/** Bodies and streams on WebFlux, and the answer to a request that is refused there. */
@NullMarked
package dev.typedcodec.spring.reactive;

import org.jspecify.annotations.NullMarked;
