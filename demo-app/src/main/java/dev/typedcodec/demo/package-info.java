/** A small service for training runs, which uses the starter as an application would. */
@NullMarked
package dev.typedcodec.demo;

import org.jspecify.annotations.NullMarked;
