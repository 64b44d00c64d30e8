package dev.typedcodec.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a static method that rewrites an object's raw keys and values before any check. It takes a modifiable
 * {@code Map<String, Object>}, and either changes it or returns another.
 *
 * <pre>{@code
 * record User(String name) {
 *     @BeforeDecode
 *     static Map<String, Object> acceptLogin(Map<String, Object> raw) {
 *         if (raw.containsKey("login")) {
 *             raw.put("name", raw.remove("login"));
 *         }
 *         return raw;
 *     }
 * }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface BeforeDecode {}
