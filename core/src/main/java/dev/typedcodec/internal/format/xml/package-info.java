/** XML, as Jackson writes it. Only this package needs Woodstox, which comes with Jackson's optional XML module. */
@NullMarked
package dev.typedcodec.internal.format.xml;

import org.jspecify.annotations.NullMarked;
