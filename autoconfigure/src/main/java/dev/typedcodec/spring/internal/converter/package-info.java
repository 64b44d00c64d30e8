/** The message converters for blocking servers and clients. */
@NullMarked
package dev.typedcodec.spring.internal.converter;

import org.jspecify.annotations.NullMarked;
