package dev.typedcodec.internal.schema;

import dev.typedcodec.internal.model.Slot;

/** Who reads the schemas: by default a validator, for which they are as exact as they can be. */
public interface Audience {
    Audience VALIDATORS = new Audience() {};

    /** What stands before a definition's name in a reference. */
    default String referencePrefix() {
        return "#/$defs/";
    }

    /**
     * Whether code and examples are generated from the schemas. They then show one spelling of each value: a variant
     * has its tag, and a member its own name.
     */
    default boolean generatesCode() {
        return false;
    }

    /** The schema of a value that Jackson or an adapter of the application's reads. */
    default Schema foreign(Slot slot) {
        return Schema.any();
    }

    default String nameOf(Class<?> type) {
        return type.getSimpleName();
    }
}
