/**
 * Binds {@link dev.typedcodec.spring.TypedProperties} records. Each property source becomes layers for the core's overlay
 * engine; what is here is only what is particular to Spring Boot's sources, conversions and reports.
 */
@NullMarked
package dev.typedcodec.spring.config;

import org.jspecify.annotations.NullMarked;
