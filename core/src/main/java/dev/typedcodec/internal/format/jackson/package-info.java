/** What the formats on Jackson's streaming API share: a parser as an input, and a generator as an output. */
@NullMarked
package dev.typedcodec.internal.format.jackson;

import org.jspecify.annotations.NullMarked;
