/** CBOR (RFC 8949), on Jackson's optional module for it. */
@NullMarked
package dev.typedcodec.internal.format.cbor;

import org.jspecify.annotations.NullMarked;
