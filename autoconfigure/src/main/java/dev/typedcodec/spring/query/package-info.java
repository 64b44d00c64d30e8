/** Gives the query of a request to a controller's {@code @QueryParams} parameter, on either web stack. */
@NullMarked
package dev.typedcodec.spring.query;

import org.jspecify.annotations.NullMarked;
