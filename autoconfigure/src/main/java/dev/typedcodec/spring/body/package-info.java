/** Request and response bodies on Spring MVC, and the answer to a request that is refused. */
@NullMarked
package dev.typedcodec.spring.body;

import org.jspecify.annotations.NullMarked;
