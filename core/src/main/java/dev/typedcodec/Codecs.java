package dev.typedcodec;

import dev.typedcodec.internal.bind.ArgumentChecker;
import dev.typedcodec.internal.bind.Engine;
import dev.typedcodec.internal.model.Call;
import dev.typedcodec.internal.model.JacksonNaming;
import dev.typedcodec.internal.model.Scalar;
import dev.typedcodec.internal.model.Scope;
import dev.typedcodec.internal.model.Settings;
import dev.typedcodec.internal.model.TypeUse;
import dev.typedcodec.internal.model.check.ValidatorSource;
import dev.typedcodec.option.Coercion;
import dev.typedcodec.option.JsonEngine;
import dev.typedcodec.option.Limits;
import dev.typedcodec.option.Naming;
import dev.typedcodec.option.Nullness;
import dev.typedcodec.option.UnknownKeys;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.problem.DefinitionException;
import dev.typedcodec.spi.AdapterFactory;
import dev.typedcodec.type.TypeRef;
import jakarta.validation.Validator;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A set of options, and the codecs that follow them. It is immutable and thread-safe, and it works each type out only
 * once, so keep it.
 *
 * <pre>{@code
 * Codecs codecs = Codecs.builder().naming(Naming.SNAKE_CASE).build();
 * Codec<Run> runs = codecs.of(Run.class);
 * }</pre>
 */
public final class Codecs {

    private static final Codecs STANDARD = new Codecs(Engine.lasting(new Settings(), StandardWiring.INSTANCE));

    private final Engine engine;

    Codecs(Engine engine) {
        this.engine = engine;
    }

    /** The codecs with every option at its default. */
    public static Codecs standard() {
        return STANDARD;
    }

    /** A builder with every option at its default. */
    public static Builder builder() {
        return new Builder(new Settings());
    }

    /** A builder that starts from these options. */
    public Builder toBuilder() {
        return new Builder(engine.settings().copy());
    }

    /**
     * The codec of a class.
     *
     * @throws DefinitionException with every mistake in the declarations that it reaches
     */
    public <T> Codec<T> of(Class<T> type) {
        return new Codec<>(engine.bind(TypeUse.of(type)));
    }

    /**
     * The codec of a generic or annotated type.
     *
     * @throws DefinitionException with every mistake in the declarations that it reaches
     */
    public <T extends @Nullable Object> Codec<T> of(TypeRef<T> type) {
        return new Codec<>(engine.bind(useOf(type)));
    }

    /** A value as JSON, by the codec of its own class. The parts of a collection or a generic type go by theirs. */
    public String toJson(Object value) {
        return new Codec<>(engine.bindValue(value)).toJson(value);
    }

    /**
     * A value as a plain map, by the codec of its own class.
     *
     * @throws IllegalStateException if the value is not written as an object
     */
    public Map<String, Object> toMap(Object value) {
        return new Codec<>(engine.bindValue(value)).toMap(value);
    }

    /**
     * Checks the arguments of a record's constructor, for nullness and constraints.
     *
     * <pre>{@code
     * record Range(@Min(0) int from, @Max(100) int to) {
     *     Range {
     *         Codecs.standard().checkArguments(Range.class, from, to);
     *     }
     * }
     * }</pre>
     *
     * @throws CodecException with the problems of all of them
     */
    public void checkArguments(Class<? extends Record> type, @Nullable Object... arguments) {
        ArgumentChecker.checkComponents(engine.checking().bind(TypeUse.of(type)), arguments);
    }

    Engine engine() {
        return engine;
    }

    private static TypeUse useOf(TypeRef<?> type) {
        return TypeUse.of(type.annotatedType(), type.getClass(), TypeUse.of(Object.class));
    }

    /** Gathers options. An annotation on a type or a member comes before the option that is set here. */
    public static final class Builder {

        private final Settings settings;

        private Builder(Settings settings) {
            this.settings = settings;
        }

        /** Sets how member names are spelled as keys. By default they are as declared. */
        public Builder naming(Naming naming) {
            return naming(JacksonNaming.of(naming));
        }

        /** Spells member names as keys by a function of your own. */
        public Builder naming(UnaryOperator<String> naming) {
            return scope(scope -> scope.withNaming(naming));
        }

        /** Sets what becomes of keys that match no member. By default they are ignored. */
        public Builder unknownKeys(UnknownKeys unknownKeys) {
            return scope(scope -> scope.withUnknownKeys(unknownKeys));
        }

        /** Sets whether a scalar of another kind is converted. By default it is not. */
        public Builder coercion(Coercion coercion) {
            return scope(scope -> scope.withCoercion(coercion));
        }

        /** Sets which members are required. By default, all that do not say otherwise. */
        public Builder nullness(Nullness nullness) {
            return scope(scope -> scope.withNullness(nullness));
        }

        /** Sets whether {@code null} members and empty optionals are left out, where they would be read back alike. */
        public Builder omitNulls(boolean omitNulls) {
            return scope(scope -> scope.withOmitNulls(omitNulls));
        }

        /** Sets whether constraints are checked while reading, as by default. {@link Codec#validate} always checks. */
        public Builder constraints(boolean constraints) {
            return scope(scope -> scope.withConstraints(constraints));
        }

        /** Sets the validator for custom constraints and for messages, in place of the default provider's. */
        public Builder validator(Validator validator) {
            return set(() -> settings.validator = ValidatorSource.of(() -> validator));
        }

        /** Sets whether JSON and XML are written on several lines. */
        public Builder indent(boolean indent) {
            return set(() -> settings.indent = indent);
        }

        /** Sets how much input is accepted. */
        public Builder limits(Limits limits) {
            return set(() -> settings.limits = limits);
        }

        /** Sets which code reads and writes JSON's tokens. */
        public Builder jsonEngine(JsonEngine engine) {
            return set(() -> settings.jsonEngine = engine);
        }

        /**
         * Reads and writes a class by way of another. An {@code IllegalArgumentException} from {@code decode} becomes a
         * problem. Either function may be {@code null}, which leaves that direction as it was.
         */
        public <T, W> Builder convert(
                Class<T> type,
                Class<W> wire,
                @Nullable Function<? super W, ? extends T> decode,
                @Nullable Function<? super T, ? extends W> encode) {
            return conversion(TypeUse.of(type), TypeUse.of(wire), decode, encode);
        }

        /** Reads and writes a class by way of a generic type. */
        public <T, W> Builder convert(
                Class<T> type,
                TypeRef<W> wire,
                @Nullable Function<? super W, ? extends T> decode,
                @Nullable Function<? super T, ? extends W> encode) {
            return conversion(TypeUse.of(type), useOf(wire), decode, encode);
        }

        /** Reads and writes exactly this generic type by way of a class. */
        public <T, W> Builder convert(
                TypeRef<T> type,
                Class<W> wire,
                @Nullable Function<? super W, ? extends T> decode,
                @Nullable Function<? super T, ? extends W> encode) {
            return conversion(useOf(type), TypeUse.of(wire), decode, encode);
        }

        /** Reads and writes exactly this type by way of a generic one. */
        public <T, W> Builder convert(
                TypeRef<T> type,
                TypeRef<W> wire,
                @Nullable Function<? super W, ? extends T> decode,
                @Nullable Function<? super T, ? extends W> encode) {
            return conversion(useOf(type), useOf(wire), decode, encode);
        }

        /** Adds a factory, which is asked after the earlier ones and before the built-in types. */
        public Builder factory(AdapterFactory factory) {
            return set(() -> settings.factories.add(factory));
        }

        /** Registers a variant of a base type that need not be sealed, under the name that is its tag. */
        public <B> Builder subtype(Class<B> base, String name, Class<? extends B> type) {
            return set(() -> settings.subtypes.add(new Settings.Subtype(base, name, type)));
        }

        /**
         * Makes registered {@link #subtype subtypes} carry their name under this key where the declared type is
         * {@code Object}, so that they are read back as themselves. No other type is ever built.
         */
        public Builder typeKey(String key) {
            return set(() -> settings.typeKey = key);
        }

        /** With a {@link #typeKey}, makes sets, deques, arrays and sorted maps come back as their own kind too. */
        public Builder keepCollectionKinds(boolean keep) {
            return set(() -> settings.keepCollectionKinds = keep);
        }

        /**
         * Spells a date or time type by a formatter, in place of ISO 8601.
         *
         * @throws IllegalArgumentException if the type is no date or time
         */
        public Builder dateFormat(Class<?> type, DateTimeFormatter format) {
            requireThat(type, Scalar::isDate, "no date or time");
            return set(() -> settings.dateSpellings.put(type, spelling -> spelling.withPattern(format)));
        }

        /**
         * Spells a type such as {@code Instant} as a count of seconds, millis, micros or nanos since 1970.
         *
         * @throws IllegalArgumentException if the type is no point in time, or the unit is longer than a second
         */
        public Builder epochDates(Class<?> type, ChronoUnit unit) {
            requireThat(type, Scalar::isMoment, "no point in time");
            if (unit.compareTo(ChronoUnit.SECONDS) > 0) {
                throw new IllegalArgumentException("The unit must be seconds or finer, but is " + unit);
            }
            return set(() -> settings.dateSpellings.put(type, spelling -> spelling.withEpoch(unit, false)));
        }

        /** Sets whether a date and time without an offset is read as UTC where one is needed. By default it is refused. */
        public Builder assumeUtc(boolean assume) {
            return set(() -> settings.dates = settings.dates.withUtc(assume, settings.dates.toUtc()));
        }

        /** Sets whether offsets and zones are turned to UTC, in reading and in writing. By default they are kept. */
        public Builder convertToUtc(boolean convert) {
            return set(() -> settings.dates = settings.dates.withUtc(settings.dates.assumeUtc(), convert));
        }

        /**
         * The codecs. The builder can be used again without changing them.
         *
         * @throws IllegalStateException if {@link #keepCollectionKinds} is set without a {@link #typeKey}
         */
        public Codecs build() {
            if (settings.keepCollectionKinds && settings.typeKey == null) {
                throw new IllegalStateException("keepCollectionKinds needs a typeKey");
            }
            return new Codecs(new Engine(settings, StandardWiring.INSTANCE));
        }

        private Builder scope(UnaryOperator<Scope> change) {
            return set(() -> settings.scope = change.apply(settings.scope));
        }

        private Builder set(Runnable change) {
            change.run();
            return this;
        }

        private Builder conversion(
                TypeUse type, TypeUse wire, @Nullable Function<?, ?> decode, @Nullable Function<?, ?> encode) {
            if (decode == null && encode == null) {
                throw new IllegalArgumentException("A conversion needs a function for at least one direction");
            }
            return set(
                    () -> settings.conversions.add(new Settings.Conversion(type, wire, erase(decode), erase(encode))));
        }

        @SuppressWarnings("unchecked") // The signatures of convert() tie each function to its two types.
        private static @Nullable Call erase(@Nullable Function<?, ?> function) {
            Function<@Nullable Object, @Nullable Object> erased =
                    (Function<@Nullable Object, @Nullable Object>) function;
            return erased == null ? null : value -> erased.apply(value);
        }

        private static void requireThat(Class<?> type, Predicate<Scalar> wanted, String otherwise) {
            Scalar scalar = Scalar.of(type);
            if (scalar == null || !wanted.test(scalar)) {
                throw new IllegalArgumentException(type.getName() + " is " + otherwise);
            }
        }
    }
}
