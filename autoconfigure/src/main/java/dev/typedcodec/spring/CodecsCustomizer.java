package dev.typedcodec.spring;

import dev.typedcodec.Codecs;

/**
 * A bean that changes the application's {@link Codecs}. Customizers run in their order, after the settings of the
 * {@code JsonMapper} and the {@code typed-codec.*} properties have been applied.
 *
 * <pre>{@code
 * @Bean
 * CodecsCustomizer money() {
 *     return codecs -> codecs.convert(Money.class, String.class, Money::parse, Money::toString);
 * }
 * }</pre>
 */
@FunctionalInterface
public interface CodecsCustomizer {

    /** Changes the builder. It may be called for more than one. */
    void customize(Codecs.Builder builder);
}
