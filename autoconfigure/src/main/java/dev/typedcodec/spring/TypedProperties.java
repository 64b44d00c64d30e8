package dev.typedcodec.spring;

import dev.typedcodec.option.UnknownKeys;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.core.annotation.AliasFor;

/**
 * A {@link ConfigurationProperties} record that typed-codec binds. It is registered in the same ways, and reads the same
 * sources with the same precedence. Its value is whole and valid; otherwise the start fails with every problem.
 *
 * <pre>{@code
 * @TypedProperties("app")   // --app.optimizer.lr=3e-4
 * record Training(@Default("{type: adam}") Optimizer optimizer, @Default("10") @Min(1) int epochs) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@ConfigurationProperties
public @interface TypedProperties {

    /** The prefix of the keys, such as {@code app.mail}. */
    @AliasFor(annotation = ConfigurationProperties.class, attribute = "prefix")
    String value() default "";

    /** The same as {@link #value()}. */
    @AliasFor(annotation = ConfigurationProperties.class, attribute = "prefix")
    String prefix() default "";

    /** What becomes of a key in a file or an argument that neither this record nor anything else uses. */
    UnknownKeys unknownKeys() default UnknownKeys.REJECT;

    /** Keys below the prefix that are passed over, with all below them, such as {@code "legacy.url"}. */
    String[] allowedKeys() default {};
}
