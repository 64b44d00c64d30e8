/** Reads an HTML form, URL-encoded or multipart, as a {@code @RequestBody}, on either web stack. */
@NullMarked
package dev.typedcodec.spring.form;

import org.jspecify.annotations.NullMarked;
