package dev.typedcodec.spi;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the adapter of one member, or of every use of a type.
 *
 * <pre>{@code
 * record Offer(@AdaptedBy(PercentAdapter.class) int discount) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.TYPE, ElementType.TYPE_USE})
public @interface AdaptedBy {

    /** The adapter's class. It needs a constructor without parameters. */
    Class<? extends Adapter<?>> value();
}
