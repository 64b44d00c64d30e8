package dev.typedcodec.internal.model.check;

import jakarta.validation.Configuration;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Validation;
import jakarta.validation.ValidationException;
import jakarta.validation.Validator;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the Jakarta validator, and only once it is needed: starting one takes longer than all of our own set-up. */
public final class ValidatorSource {

    private static final String PLAIN_INTERPOLATOR =
            "org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator";

    // A validator remembers every class that it has seen. So each class loader has its own, which only that loader's
    // classes keep alive.
    private static final Map<@Nullable ClassLoader, WeakReference<Validator>> BY_LOADER = new WeakHashMap<>();
    private static final ClassValue<Optional<Validator>> BY_CLASS = new ClassValue<>() {
        @Override
        protected Optional<Validator> computeValue(Class<?> type) {
            return defaultFor(type.getClassLoader());
        }
    };

    private final Supplier<@Nullable Validator> application;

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

    /** Any validator that may get to know this class, or {@code null} if there is no provider. */
    public @Nullable Validator find(Class<?> subject) {
        Validator own = application.get();
        return own != null
                ? own
                : BY_CLASS.get(Lifetimes.younger(ValidatorSource.class, subject))
                        .orElse(null);
    }

    private static synchronized Optional<Validator> defaultFor(@Nullable ClassLoader loader) {
        Optional<Validator> validator = Optional.ofNullable(BY_LOADER.get(loader))
                .map(WeakReference::get)
                .or(() -> Optional.ofNullable(start()));
        validator.ifPresent(started -> BY_LOADER.put(loader, new WeakReference<>(started)));
        return validator;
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
