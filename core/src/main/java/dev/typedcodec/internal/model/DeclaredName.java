package dev.typedcodec.internal.model;

import dev.typedcodec.spi.Key;

/** The hint on every member's {@link Key} that gives its name in Java. */
public record DeclaredName(String name) {}
