package dev.typedcodec.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method that checks or replaces a value once it is valid: an instance method without parameters, or a static
 * one that takes the value. If it returns a value, that one is used. An {@code IllegalArgumentException} becomes an
 * {@code invalid} problem.
 *
 * <pre>{@code
 * record User(String email) {
 *     @AfterDecode
 *     User normalized() {
 *         return new User(email.toLowerCase(Locale.ROOT));
 *     }
 * }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface AfterDecode {}
