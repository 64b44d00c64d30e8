/** Counts of refused requests, for Micrometer. */
@NullMarked
package dev.typedcodec.spring.metrics;

import org.jspecify.annotations.NullMarked;
