/**
 * The model of a type. Reflection and annotations are read in the packages below this one, once for each type;
 * adapters, overlays, schemas and hints read only the model.
 */
@NullMarked
package dev.typedcodec.internal.model;

import org.jspecify.annotations.NullMarked;
