/** The records that every side binds. Each carries what each library needs to make its fastest code for it. */
@NullMarked
package dev.typedcodec.benchmarks.model;

import org.jspecify.annotations.NullMarked;
