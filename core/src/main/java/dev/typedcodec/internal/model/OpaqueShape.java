package dev.typedcodec.internal.model;

/** A type that is never looked into: that of an ignored member, or the missing direction of a conversion. */
public record OpaqueShape(String reason) implements Shape {}
