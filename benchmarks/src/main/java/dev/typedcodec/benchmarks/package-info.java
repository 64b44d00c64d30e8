/** The JMH benchmarks, and the program that checks, runs and reports them. */
@NullMarked
package dev.typedcodec.benchmarks;

import org.jspecify.annotations.NullMarked;
