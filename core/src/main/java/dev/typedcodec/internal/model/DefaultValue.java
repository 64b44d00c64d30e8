package dev.typedcodec.internal.model;

import java.util.List;
import java.util.function.Supplier;

/** Where the value of an absent member comes from. */
public sealed interface DefaultValue {

    /** A value as text, from {@code @Default}. */
    record Text(String text) implements DefaultValue {}

    /** The strings of Boot's {@code @DefaultValue}. None stands for an empty collection, or a record of defaults. */
    record Boot(List<String> values) implements DefaultValue {}

    /** A factory, or what a fresh instance of a class holds. */
    record Supplied(Supplier<?> supplier) implements DefaultValue {}
}
