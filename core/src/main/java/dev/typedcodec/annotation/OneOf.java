package dev.typedcodec.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Allows only the listed values, each read as the annotated type. With one value, the member is a literal.
 *
 * <pre>{@code
 * record Job(@OneOf({"cpu", "gpu"}) String device, List<@OneOf({"16", "32"}) Integer> precisions) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.TYPE_USE})
public @interface OneOf {

    /** The allowed values, as text. */
    String[] value();

    /** Replaces the standard message. */
    String message() default "";
}
