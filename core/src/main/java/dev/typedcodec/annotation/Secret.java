package dev.typedcodec.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Keeps a member's value, or every value of a type, out of all that typed-codec reports: problems, diffs, logs and the
 * actuator. Encoding still writes it, and {@code toString()} is yours to override.
 *
 * <pre>{@code
 * record Database(String user, @Secret String password) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.TYPE, ElementType.TYPE_USE})
public @interface Secret {}
