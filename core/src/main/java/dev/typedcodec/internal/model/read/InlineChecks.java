package dev.typedcodec.internal.model.read;

import dev.typedcodec.internal.model.Annotations;
import dev.typedcodec.internal.model.check.BoundCheck;
import dev.typedcodec.internal.model.check.Check;
import dev.typedcodec.internal.model.check.NotBlankCheck;
import dev.typedcodec.internal.model.check.PatternCheck;
import dev.typedcodec.internal.model.check.PredicateCheck;
import dev.typedcodec.internal.model.check.SizeCheck;
import dev.typedcodec.internal.model.check.Wording;
import jakarta.validation.constraints.AssertFalse;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Negative;
import jakarta.validation.constraints.NegativeOrZero;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The Jakarta constraints that are checked without a validator, on the types for which that is plain. */
final class InlineChecks {

    private static final Set<Class<?>> NUMBERS = Set.of(
            Byte.class,
            Short.class,
            Integer.class,
            Long.class,
            Float.class,
            Double.class,
            BigInteger.class,
            BigDecimal.class);

    private InlineChecks() {}

    /**
     * The check, or {@code null} if it is for a validator to do.
     *
     * @param wording gives the constraint's wording from its standard message
     * @throws IllegalArgumentException if the constraint's attributes make no sense
     */
    static @Nullable Check of(Annotation constraint, Class<?> type, Function<String, Wording> wording) {
        if (NUMBERS.contains(type)) {
            return bound(constraint, wording);
        }
        if (type == Boolean.class && (constraint instanceof AssertTrue || constraint instanceof AssertFalse)) {
            Boolean wanted = constraint instanceof AssertTrue;
            return new PredicateCheck(wanted::equals, wording.apply("must be " + wanted));
        }
        boolean text = CharSequence.class.isAssignableFrom(type);
        if (text && constraint instanceof NotBlank) {
            return new NotBlankCheck(wording.apply("must not be blank"));
        }
        if (text && constraint instanceof jakarta.validation.constraints.Pattern pattern) {
            int flags = Arrays.stream(pattern.flags())
                    .mapToInt(flag -> flag.getValue())
                    .reduce(0, (a, b) -> a | b);
            return new PatternCheck(
                    Pattern.compile(pattern.regexp(), flags), wording.apply("must match \"" + pattern.regexp() + "\""));
        }
        boolean sized =
                text || type.isArray() || Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
        if (sized && constraint instanceof NotEmpty) {
            return new SizeCheck(1, Integer.MAX_VALUE, wording.apply("must not be empty"));
        }
        if (sized && constraint instanceof Size size) {
            if (size.min() < 0 || size.max() < size.min()) {
                throw new IllegalArgumentException("min must lie between 0 and max");
            }
            return new SizeCheck(
                    size.min(), size.max(), wording.apply("size must be between " + size.min() + " and " + size.max()));
        }
        return null;
    }

    private static @Nullable Check bound(Annotation constraint, Function<String, Wording> wording) {
        boolean lower = constraint instanceof Min
                || constraint instanceof DecimalMin
                || constraint instanceof Positive
                || constraint instanceof PositiveOrZero;
        boolean upper = constraint instanceof Max
                || constraint instanceof DecimalMax
                || constraint instanceof Negative
                || constraint instanceof NegativeOrZero;
        if (!lower && !upper) {
            return null;
        }
        String limit = Objects.toString(Annotations.attribute(constraint, "value"), "0");
        boolean inclusive = !(constraint instanceof Positive || constraint instanceof Negative)
                && !Boolean.FALSE.equals(Annotations.attribute(constraint, "inclusive"));
        String message =
                "must be " + (lower ? "greater" : "less") + " than " + (inclusive ? "or equal to " : "") + limit;
        boolean decimal = constraint instanceof DecimalMin || constraint instanceof DecimalMax;
        return BoundCheck.of(new BigDecimal(limit), lower, inclusive, decimal, wording.apply(message));
    }
}
