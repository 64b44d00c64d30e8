/** Runtime hints for an application that is processed ahead of time. */
@NullMarked
package dev.typedcodec.spring.aot;

import org.jspecify.annotations.NullMarked;
