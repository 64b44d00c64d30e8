/** What is wrong with an input or with a declaration, and where. */
@NullMarked
package dev.typedcodec.problem;

import org.jspecify.annotations.NullMarked;
