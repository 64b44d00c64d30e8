/** How text from outside is shown in a message: cut short, escaped, as a pointer, or matched to a name. */
@NullMarked
package dev.typedcodec.internal.text;

import org.jspecify.annotations.NullMarked;
