package dev.typedcodec.internal.model.check;

import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Problem;
import jakarta.validation.ConstraintDeclarationException;
import jakarta.validation.ConstraintDefinitionException;
import jakarta.validation.ValidationException;
import jakarta.validation.Validator;
import jakarta.validation.constraints.Future;
import jakarta.validation.constraints.FutureOrPresent;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.PastOrPresent;
import java.lang.annotation.Annotation;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A constraint that a Jakarta validator checks. */
public final class DelegatedCheck implements Check {

    private static final int LONGEST_NUMBER = Limits.standard().maxNumberLength();

    private static final Set<Class<?>> COMMON_TEMPORALS =
            Set.of(Instant.class, LocalDate.class, LocalDateTime.class, OffsetDateTime.class, ZonedDateTime.class);

    private final Annotation constraint;
    private final Class<?> valueType;
    private final Class<?> youngest;
    private final ValidatorSource validators;
    private final UnaryOperator<String> keys;
    private final boolean plainEmail;
    private volatile @Nullable Class<?> holder;

    /** {@code keys} gives the key of a property that the constraint's validator names. */
    public DelegatedCheck(
            Annotation constraint, Class<?> valueType, ValidatorSource validators, UnaryOperator<String> keys) {
        this.constraint = constraint;
        this.valueType = valueType;
        this.youngest = Lifetimes.youngest(valueType, constraint);
        this.validators = validators;
        this.keys = keys;
        this.plainEmail = PlainEmail.appliesTo(constraint);
    }

    public Annotation constraint() {
        return constraint;
    }

    @Override
    public boolean passes(Object value) {
        return plainEmail && value instanceof String address && PlainEmail.confirms(address);
    }

    @Override
    public List<Problem> test(Object value) {
        if (value instanceof CharSequence text && text.length() > LONGEST_NUMBER && parsesNumbers()) {
            return List.of(new Problem("", Code.LIMIT, "is too long to be checked as a number", null));
        }
        try {
            return passes(value) ? List.of() : ask(value);
        } catch (ValidationException e) {
            // That is how @Digits answers NaN.
            if (e.getCause() instanceof IllegalArgumentException) {
                return List.of(new Problem("", Code.INVALID, "is not valid", null));
            }
            throw e;
        }
    }

    @Override
    public List<Problem> testNull() {
        return seesNull() ? ask(null) : List.of();
    }

    @Override
    public boolean seesNull() {
        // Of the built-in ones, those that refuse null make their slot non-null, and the others accept it.
        return !constraint.annotationType().getPackageName().equals(NotNull.class.getPackageName());
    }

    /** Why this constraint could never be checked, if that is so. */
    public @Nullable String mistake() {
        String name = "@" + constraint.annotationType().getSimpleName();
        if (validators.find(youngest) == null) {
            return name + " needs a Jakarta Validation provider; add org.hibernate.validator:hibernate-validator";
        }
        if (isKnownToApply()) {
            return null;
        }
        try {
            ask(null);
            return null;
        } catch (ConstraintDeclarationException | ConstraintDefinitionException e) {
            return name + " cannot check a " + valueType.getSimpleName() + ": " + e.getMessage();
        } catch (ValidationException e) {
            // Its validator was found, and may well have been written for values that are never null.
            return null;
        }
    }

    /**
     * The validator's message for a value that is known to fail.
     *
     * @param anyValidator whether to start the default validator where the application has given none
     */
    public @Nullable String messageFor(@Nullable Object value, boolean anyValidator) {
        Validator validator = anyValidator ? validators.find(youngest) : validators.application();
        if (validator == null || (value != null && !valueType.isInstance(value))) {
            return null;
        }
        return validator.validateValue(holder(), ConstraintHolder.FIELD, value).stream()
                .map(Violations::message)
                .findFirst()
                .orElse(null);
    }

    /** Parsing a number takes time in the square of its length. */
    private boolean parsesNumbers() {
        return constraint
                .annotationType()
                .getSimpleName()
                .matches("(Decimal)?(Min|Max)|(Positive|Negative)(OrZero)?|Digits|Range");
    }

    /** Whether the specification promises a validator for this type, which spares start-up the cost of asking. */
    private boolean isKnownToApply() {
        boolean temporal = constraint instanceof Past
                || constraint instanceof PastOrPresent
                || constraint instanceof Future
                || constraint instanceof FutureOrPresent;
        return temporal ? COMMON_TEMPORALS.contains(valueType) : plainEmail && valueType == String.class;
    }

    private List<Problem> ask(@Nullable Object value) {
        Validator validator = Objects.requireNonNull(validators.find(youngest));
        return Violations.toProblems(validator.validateValue(holder(), ConstraintHolder.FIELD, value), 1, keys);
    }

    private Class<?> holder() {
        Class<?> made = holder;
        if (made == null) {
            made = ConstraintHolder.of(constraint, valueType);
            holder = made;
        }
        return made;
    }
}
