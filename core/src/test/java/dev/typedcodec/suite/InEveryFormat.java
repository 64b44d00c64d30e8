package dev.typedcodec.suite;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs a test once for each {@link Medium}. The nested annotations pick those in which a rule can be put to the test. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@EnumSource(Medium.class)
public @interface InEveryFormat {

    /** A query has no null and no root other than an object. */
    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest
    @EnumSource(value = Medium.class, mode = EnumSource.Mode.EXCLUDE, names = "QUERY")
    @interface ButQueries {}

    /** Those in which an absent list is not an empty one, and a scalar has a kind where no type is declared. */
    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest
    @EnumSource(
            value = Medium.class,
            mode = EnumSource.Mode.EXCLUDE,
            names = {"QUERY", "XML"})
    @interface ThatSpellsEverything {}

    /** Those in which 5 and "5" differ whatever the declared type is. */
    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest
    @EnumSource(
            value = Medium.class,
            names = {"JSON", "JSON_ON_JACKSON", "CBOR", "MAP"})
    @interface ThatMarksKinds {}

    /** Those in which the declared type decides what a scalar is. */
    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest
    @EnumSource(
            value = Medium.class,
            names = {"YAML", "XML", "QUERY"})
    @interface OfText {}
}
