package dev.typedcodec.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.function.Supplier;

/**
 * The value of a member whose key is absent. It is checked against the member's type and constraints when the codec is
 * made, and no two values share a mutable default.
 *
 * <pre>{@code
 * record Training(
 *         @Default("10") int epochs,
 *         @Default("[64, 64]") List<Integer> layers,
 *         @Default("{type: adam}") Optimizer optimizer,
 *         @Default(factory = NewId.class) UUID id) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface Default {

    /**
     * The value as text. A list, map or record is YAML flow. A scalar is taken as typed, except a bare {@code null} and
     * a wholly quoted string.
     */
    String value() default "";

    /** Makes the value each time that one is needed. The class needs a constructor without parameters. */
    Class<? extends Supplier<?>>[] factory() default {};
}
