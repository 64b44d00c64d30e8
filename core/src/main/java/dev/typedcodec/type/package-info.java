/** Types to use in declarations: a generic type, a member that may be absent, and a partial update. */
@NullMarked
package dev.typedcodec.type;

import org.jspecify.annotations.NullMarked;
