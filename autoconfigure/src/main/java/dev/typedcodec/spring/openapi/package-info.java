/** Makes springdoc describe our types by the rules that the server enforces. */
@NullMarked
package dev.typedcodec.spring.openapi;

import org.jspecify.annotations.NullMarked;
