/** An application that runs unchanged with and without the starter. */
@NullMarked
package dev.typedcodec.benchmarks.server;

import org.jspecify.annotations.NullMarked;
