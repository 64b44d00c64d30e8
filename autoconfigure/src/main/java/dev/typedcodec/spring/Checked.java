package dev.typedcodec.spring;

import dev.typedcodec.problem.CodecException;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Checks the arguments of a bean's method, or of all its methods, by the rules of a record's members: an argument is
 * non-null unless its type says otherwise, and meets its constraints at any depth. A call that breaks them throws a
 * {@link CodecException} with the problems of all the arguments, and the method does not run.
 *
 * <pre>{@code
 * @Checked
 * @Service
 * class Scheduler {
 *     void submit(@NotBlank String name, @Min(1) int workers, @Nullable String note) { ... }
 * }
 * }</pre>
 *
 * <p>As with all of Spring's proxies, a call from inside the bean is not checked.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Checked {}
