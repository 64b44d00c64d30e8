/** Turns measurements into tables and a chart. */
@NullMarked
package dev.typedcodec.benchmarks.report;

import org.jspecify.annotations.NullMarked;
