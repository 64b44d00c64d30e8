/** What an application uses of the starter. The packages below this one connect it to Spring, and are no API. */
@NullMarked
package dev.typedcodec.spring;

import org.jspecify.annotations.NullMarked;
