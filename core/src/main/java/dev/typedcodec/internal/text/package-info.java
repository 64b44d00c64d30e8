/** How text from outside is shown in a message: cut short, escaped, or matched to the name that was meant. */
@NullMarked
package dev.typedcodec.internal.text;

import org.jspecify.annotations.NullMarked;
