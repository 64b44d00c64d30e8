/** The way from the public types to what is behind them, for the Spring module. Nothing in the core uses it. */
@NullMarked
package dev.typedcodec.internal.access;

import org.jspecify.annotations.NullMarked;
