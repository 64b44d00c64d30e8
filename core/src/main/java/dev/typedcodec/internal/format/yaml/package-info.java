/** YAML documents, and single values as text, whose lists and objects are YAML flow. */
@NullMarked
package dev.typedcodec.internal.format.yaml;

import org.jspecify.annotations.NullMarked;
