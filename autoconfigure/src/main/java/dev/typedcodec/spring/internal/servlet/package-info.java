/** What the surfaces share on Spring MVC. */
@NullMarked
package dev.typedcodec.spring.internal.servlet;

import org.jspecify.annotations.NullMarked;
