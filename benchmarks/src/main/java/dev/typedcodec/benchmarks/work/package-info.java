/** What is measured: the documents, and the libraries that read and write them. */
@NullMarked
package dev.typedcodec.benchmarks.work;

import org.jspecify.annotations.NullMarked;
