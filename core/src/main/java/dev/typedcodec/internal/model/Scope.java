package dev.typedcodec.internal.model;

import dev.typedcodec.option.Coercion;
import dev.typedcodec.option.Naming;
import dev.typedcodec.option.Nullness;
import dev.typedcodec.option.UnknownKeys;
import java.util.function.UnaryOperator;

/**
 * The options that hold for a part of the data.
 *
 * @param contentInclusion which values of a map are left out
 * @param constraints whether constraints are checked
 */
public record Scope(
        UnaryOperator<String> naming,
        UnknownKeys unknownKeys,
        Coercion coercion,
        Nullness nullness,
        Inclusion inclusion,
        Inclusion contentInclusion,
        boolean constraints) {

    public static final Scope STANDARD = new Scope(
            JacksonNaming.of(Naming.LOWER_CAMEL_CASE),
            UnknownKeys.IGNORE,
            Coercion.STRICT,
            Nullness.STRICT,
            Inclusion.ALWAYS,
            Inclusion.ALWAYS,
            true);

    public Scope withNaming(UnaryOperator<String> other) {
        return new Scope(other, unknownKeys, coercion, nullness, inclusion, contentInclusion, constraints);
    }

    public Scope withUnknownKeys(UnknownKeys other) {
        return new Scope(naming, other, coercion, nullness, inclusion, contentInclusion, constraints);
    }

    public Scope withCoercion(Coercion other) {
        return new Scope(naming, unknownKeys, other, nullness, inclusion, contentInclusion, constraints);
    }

    public Scope withNullness(Nullness other) {
        return new Scope(naming, unknownKeys, coercion, other, inclusion, contentInclusion, constraints);
    }

    public Scope withInclusion(Inclusion members, Inclusion contents) {
        return new Scope(naming, unknownKeys, coercion, nullness, members, contents, constraints);
    }

    public Scope withOmitNulls(boolean omit) {
        return withInclusion(omit ? Inclusion.NON_ABSENT : Inclusion.ALWAYS, contentInclusion);
    }

    public Scope withConstraints(boolean other) {
        return new Scope(naming, unknownKeys, coercion, nullness, inclusion, contentInclusion, other);
    }
}
