/** What servers and clients share on both web stacks. Nothing here uses a servlet or a reactive type. */
@NullMarked
package dev.typedcodec.spring.internal.web;

import org.jspecify.annotations.NullMarked;
