/** Inputs that make careless readers take quadratic time, each in two sizes. */
@NullMarked
package dev.typedcodec.benchmarks.growth;

import org.jspecify.annotations.NullMarked;
