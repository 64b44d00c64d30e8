package dev.typedcodec.internal.model;

import dev.typedcodec.option.Naming;
import java.util.function.UnaryOperator;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.PropertyNamingStrategy;

/** Names members by one of Jackson's strategies, so that both libraries give the same keys. */
public record JacksonNaming(PropertyNamingStrategy strategy) implements UnaryOperator<String> {

    public static UnaryOperator<String> of(Naming naming) {
        return switch (naming) {
            case LOWER_CAMEL_CASE -> UnaryOperator.identity();
            case UPPER_CAMEL_CASE -> new JacksonNaming(PropertyNamingStrategies.UPPER_CAMEL_CASE);
            case SNAKE_CASE -> new JacksonNaming(PropertyNamingStrategies.SNAKE_CASE);
            case UPPER_SNAKE_CASE -> new JacksonNaming(PropertyNamingStrategies.UPPER_SNAKE_CASE);
            case KEBAB_CASE -> new JacksonNaming(PropertyNamingStrategies.KEBAB_CASE);
            case LOWER_CASE -> new JacksonNaming(PropertyNamingStrategies.LOWER_CASE);
            case LOWER_DOT_CASE -> new JacksonNaming(PropertyNamingStrategies.LOWER_DOT_CASE);
        };
    }

    /** Whether a strategy goes by the name alone. Any other may look at Jackson's own view of the member. */
    public static boolean supports(Class<?> strategy) {
        return strategy == PropertyNamingStrategy.class
                || PropertyNamingStrategies.NamingBase.class.isAssignableFrom(strategy);
    }

    @Override
    public String apply(String name) {
        return strategy.nameForField(null, null, name);
    }
}
