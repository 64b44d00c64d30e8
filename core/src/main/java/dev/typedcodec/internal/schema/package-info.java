/** Describes a type's model as JSON Schema 2020-12, for documents, patches, configuration files and OpenAPI. */
@NullMarked
package dev.typedcodec.internal.schema;

import org.jspecify.annotations.NullMarked;
