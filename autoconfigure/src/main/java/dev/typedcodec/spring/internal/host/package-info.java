/** The application's Jackson set-up as the core sees it, and the way back from Jackson to the core. */
@NullMarked
package dev.typedcodec.spring.internal.host;

import org.jspecify.annotations.NullMarked;
