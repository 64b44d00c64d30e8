package dev.typedcodec.internal.model;

/** A built-in scalar. The spelling matters only for dates and times. */
public record ScalarShape(Scalar scalar, DateSpelling dates) implements Shape {}
