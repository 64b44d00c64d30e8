package dev.typedcodec.internal.model.check;

import jakarta.validation.Configuration;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Validation;
import jakarta.validation.ValidationException;
import jakarta.validation.Validator;
import java.lang.ref.WeakReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the Jakarta validator, and only once it is needed: starting one takes longer than all of our own set-up. */
public final class ValidatorSource {

    private static final String PLAIN_INTERPOLATOR =
            "org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator";

    // Weak, since a validator remembers every class that it has seen.
    private static volatile WeakReference<@Nullable Validator> shared = new WeakReference<>(null);

    private final Supplier<@Nullable Validator> application;
    private volatile @Nullable Validator found;
    private volatile boolean noProvider;

    private ValidatorSource(Supplier<@Nullable Validator> application) {
        this.application = application;
    }

    /** The default validator of the provider on the class path. */
    public static ValidatorSource standard() {
        return new ValidatorSource(() -> null);
    }

    /** The application's validator, which is asked for at each use, or the default one while there is none. */
    public static ValidatorSource of(Supplier<@Nullable Validator> application) {
        return new ValidatorSource(application);
    }

    /** This source, with another place to ask where it has no validator of the application's. */
    public ValidatorSource orElse(Supplier<@Nullable Validator> other) {
        return new ValidatorSource(() -> {
            Validator own = application.get();
            return own != null ? own : other.get();
        });
    }

    /** The application's validator, whose messages may be localised. */
    @Nullable
    Validator application() {
        return application.get();
    }

    /** Any validator, or {@code null} if there is no provider. */
    public @Nullable Validator find() {
        Validator own = application.get();
        if (own != null) {
            return own;
        }
        if (found == null && !noProvider) {
            Validator known = shared.get();
            found = known != null ? known : start();
            noProvider = found == null;
            shared = new WeakReference<>(found);
        }
        return found;
    }

    private static @Nullable Validator start() {
        try {
            return Validation.buildDefaultValidatorFactory().getValidator();
        } catch (ValidationException noProviderOrNoExpressionLanguage) {
            try {
                Configuration<?> configuration = Validation.byDefaultProvider().configure();
                Object plain =
                        Class.forName(PLAIN_INTERPOLATOR).getConstructor().newInstance();
                return configuration
                        .messageInterpolator((MessageInterpolator) plain)
                        .buildValidatorFactory()
                        .getValidator();
            } catch (ValidationException | ReflectiveOperationException noProvider) {
                return null;
            }
        }
    }
}
