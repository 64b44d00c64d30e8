/** The few annotations for which JSpecify, Jakarta Validation and Jackson have no equivalent. */
@NullMarked
package dev.typedcodec.annotation;

import org.jspecify.annotations.NullMarked;
