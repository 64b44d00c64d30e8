/** Constraints. The common ones are checked here, with Hibernate Validator's verdicts; the rest go to a validator. */
@NullMarked
package dev.typedcodec.internal.model.check;

import org.jspecify.annotations.NullMarked;
