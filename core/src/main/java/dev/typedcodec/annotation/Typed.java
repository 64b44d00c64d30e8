package dev.typedcodec.annotation;

import dev.typedcodec.option.Coercion;
import dev.typedcodec.option.Naming;
import dev.typedcodec.option.Nullness;
import dev.typedcodec.option.UnknownKeys;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Puts a class under typed-codec's rules, and sets options for a part of the data. On a type, the options hold for that
 * type's own members. On a member, or on a controller's parameter or method, they hold for everything below it, until
 * another {@code @Typed} says otherwise. Each option takes one value; left out, it is inherited.
 *
 * <pre>{@code
 * @Typed
 * class Customer {
 *     String name;
 *     @Typed(naming = Naming.SNAKE_CASE, omitNulls = true) Address address;
 * }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface Typed {

    /** How member names are spelled as keys. */
    Naming[] naming() default {};

    /** What becomes of keys that match no member. */
    UnknownKeys[] unknownKeys() default {};

    /** Whether a scalar of another kind is converted. */
    Coercion[] coercion() default {};

    /** Which members are required. */
    Nullness[] nullness() default {};

    /** Whether members that are {@code null} are left out when writing. */
    boolean[] omitNulls() default {};

    /** Whether constraints are checked while reading. */
    boolean[] constraints() default {};
}
