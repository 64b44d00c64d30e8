package dev.typedcodec.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.function.Predicate;

/**
 * Allows only the values of a member, an element or a type that a predicate accepts. It is never given {@code null}.
 *
 * <pre>{@code
 * record Batch(@Satisfies(value = PowerOfTwo.class, message = "must be a power of two") int size) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Repeatable(Satisfies.List.class)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.TYPE, ElementType.TYPE_USE})
public @interface Satisfies {

    /** The predicate. It needs a constructor without parameters, and one instance serves all threads. */
    Class<? extends Predicate<?>> value();

    /** What the caller is told when the predicate refuses a value. */
    String message() default "is not valid";

    /** Holds several {@code @Satisfies} in one place. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.TYPE, ElementType.TYPE_USE})
    @interface List {

        /** The rules, all of which must hold. */
        Satisfies[] value();
    }
}
