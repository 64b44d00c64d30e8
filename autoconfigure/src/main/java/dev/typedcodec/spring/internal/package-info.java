/** What the surfaces share. Nothing here or below is API. */
@NullMarked
package dev.typedcodec.spring.internal;

import org.jspecify.annotations.NullMarked;
