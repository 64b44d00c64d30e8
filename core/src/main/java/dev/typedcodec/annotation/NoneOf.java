package dev.typedcodec.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Refuses the listed values, each read as the annotated type.
 *
 * <pre>{@code
 * record Account(@NoneOf({"root", "admin"}) String name) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.TYPE_USE})
public @interface NoneOf {

    /** The refused values, as text. */
    String[] value();

    /** Replaces the standard message. */
    String message() default "";
}
