package dev.typedcodec.differential;

import static dev.typedcodec.problem.Code.INVALID;
import static dev.typedcodec.problem.Code.LIMIT;
import static dev.typedcodec.suite.Answers.codec;
import static dev.typedcodec.suite.Answers.problem;
import static dev.typedcodec.suite.Answers.problemsOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typedcodec.Codecs;
import dev.typedcodec.internal.access.Internals;
import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.internal.model.Annotations;
import dev.typedcodec.internal.model.TypeUse;
import dev.typedcodec.problem.Problem;
import dev.typedcodec.suite.InEveryFormat;
import dev.typedcodec.suite.Medium;
import dev.typedcodec.type.TypeRef;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.constraints.AssertFalse;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Future;
import jakarta.validation.constraints.FutureOrPresent;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Negative;
import jakarta.validation.constraints.NegativeOrZero;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.PastOrPresent;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.HibernateValidatorConfiguration;
import org.hibernate.validator.cfg.ConstraintMapping;
import org.hibernate.validator.cfg.GenericConstraintDef;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Puts each built-in constraint on each type that it suits, and compares verdicts and messages at the edges. */
class HibernateValidatorAgreesTest {

    private static final long ODD = 9_007_199_254_740_993L;
    private static final Validator HIBERNATE =
            Validation.buildDefaultValidatorFactory().getValidator();
    private static final Annotation NULLABLE =
            new TypeRef<@Nullable Object>() {}.annotatedType().getAnnotations()[0];

    private static final List<BigDecimal> EDGES = Stream.of(
                    "0",
                    "1",
                    "-1",
                    "2",
                    "-2",
                    "0.1",
                    "0.10",
                    "0.3",
                    "0.09999999999999999",
                    "0.10000000000000002",
                    "0.5",
                    "-0.5",
                    "1.5",
                    "99.9",
                    "100",
                    "16777216",
                    "16777217",
                    "16777218",
                    "16777220",
                    "9007199254740992",
                    "9007199254740993",
                    "9007199254740994",
                    "9007199254740996",
                    "9223372036854775807",
                    "9223372036854775808",
                    "-9223372036854775808",
                    "-9223372036854775809",
                    "1e30",
                    "-1e30",
                    "1e-45",
                    "4.9e-324",
                    "1e400",
                    "-1e400")
            .map(BigDecimal::new)
            .toList();

    @Min(0)
    @Min(1)
    @Min(-1)
    @Min(16_777_217)
    @Min(ODD)
    @Min(Long.MAX_VALUE)
    @Min(Long.MIN_VALUE)
    @Max(0)
    @Max(1)
    @Max(-1)
    @Max(16_777_219)
    @Max(ODD)
    @Max(ODD + 2)
    @Max(Long.MAX_VALUE)
    @Max(Long.MIN_VALUE)
    @DecimalMin("0")
    @DecimalMin("0.1")
    @DecimalMin("0.3")
    @DecimalMin("1e30")
    @DecimalMin("-1e400")
    @DecimalMin("9007199254740993")
    @DecimalMin(value = "0", inclusive = false)
    @DecimalMin(value = "0.1", inclusive = false)
    @DecimalMin(value = "9223372036854775807", inclusive = false)
    @DecimalMax("0")
    @DecimalMax("0.1")
    @DecimalMax("0.3")
    @DecimalMax("-1e30")
    @DecimalMax("1e400")
    @DecimalMax("9007199254740993")
    @DecimalMax(value = "0", inclusive = false)
    @DecimalMax(value = "0.1", inclusive = false)
    @DecimalMax(value = "1e-400", inclusive = false)
    @Positive
    @PositiveOrZero
    @Negative
    @NegativeOrZero
    @NotNull
    @Null
    private Object onNumbers;

    @Digits(integer = 2, fraction = 1)
    private Object onFiniteNumbers;

    @NotBlank
    @NotEmpty
    @NotNull
    @Null
    @Email
    @Size(min = 1, max = 1)
    @Size(max = 0)
    @Size(min = 2)
    @Pattern(regexp = ".")
    @Pattern(regexp = "a", flags = Pattern.Flag.CASE_INSENSITIVE)
    @Pattern(regexp = "^\\s*$")
    @Pattern(regexp = "\\d{2}")
    @Min(1)
    @DecimalMax("1.5")
    @Positive
    @Digits(integer = 1, fraction = 0)
    private Object onText;

    @NotEmpty
    @Size(min = 1, max = 1)
    @Size(max = 0)
    private Object onContainers;

    @AssertTrue
    @AssertFalse
    private Object onBooleans;

    @Past
    @PastOrPresent
    @Future
    @FutureOrPresent
    private Object onDates;

    /** A place of each type, on which the validator is given a constraint by its API. */
    static final class Places {
        Byte tiny;
        Short small;
        Integer whole;
        Long large;
        Float single;
        Double precise;
        BigInteger huge;
        BigDecimal exact;
        Number number;
        String text;
        Boolean flag;
        List<String> list;
        Map<String, String> map;
        int[] array;
        byte[] bytes;
        LocalDate date;
        Instant instant;
    }

    static Stream<Arguments> places() {
        return Stream.of(
                place("onNumbers", "tiny", EDGES.stream().map(BigDecimal::byteValue)),
                place("onNumbers", "small", EDGES.stream().map(BigDecimal::shortValue)),
                place("onNumbers", "whole", EDGES.stream().map(BigDecimal::intValue)),
                place("onNumbers", "large", EDGES.stream().map(BigDecimal::longValue)),
                place(
                        "onNumbers",
                        "single",
                        Stream.concat(EDGES.stream().map(BigDecimal::floatValue), Stream.of(Float.NaN, -0.0f))),
                place(
                        "onNumbers",
                        "precise",
                        Stream.concat(EDGES.stream().map(BigDecimal::doubleValue), Stream.of(Double.NaN, -0.0))),
                place("onNumbers", "huge", EDGES.stream().map(BigDecimal::toBigInteger)),
                place("onNumbers", "exact", EDGES.stream()),
                place("onFiniteNumbers", "exact", EDGES.stream()),
                place(
                        "onFiniteNumbers",
                        "precise",
                        EDGES.stream().map(BigDecimal::doubleValue).filter(Double::isFinite)),
                place("onNumbers", "number", Stream.of(0, 1L, new BigDecimal("0.5"))),
                place(
                        "onText",
                        "text",
                        Stream.of(
                                "",
                                " ",
                                "\t\n",
                                "\0",
                                "\u001f",
                                "\u0085",
                                "\u00a0",
                                "\u2003",
                                "\u2007",
                                "\u200b",
                                "\u3000",
                                "\ufeff",
                                "a",
                                "A",
                                "a\n",
                                "ab",
                                "\ud83d\ude00",
                                "\ud83d",
                                "e\u0301",
                                "1",
                                "12",
                                "\u0661\u0662",
                                "a@b",
                                "a@",
                                "a b@c")),
                place("onBooleans", "flag", Stream.of(true, false)),
                place("onContainers", "list", Stream.of(List.of(), List.of(""), List.of("", ""))),
                place("onContainers", "map", Stream.of(Map.of(), Map.of("", ""))),
                place("onContainers", "array", Stream.of(new int[0], new int[1], new int[2])),
                place("onContainers", "bytes", Stream.of(new byte[0], new byte[1], new byte[2])),
                place("onDates", "date", Stream.of(LocalDate.of(1, 1, 1), LocalDate.of(9999, 1, 1))),
                place("onDates", "instant", Stream.of(Instant.EPOCH, Instant.parse("9999-01-01T00:00:00Z"))));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("places")
    void givesTheSameVerdicts(String constraints, String place, List<Object> values) throws NoSuchFieldException {
        Field field = Places.class.getDeclaredField(place);
        List<Annotation> all = Annotations.of(
                        getClass().getDeclaredField(constraints).getAnnotations())
                .all();
        Validator hibernate = validatorOf(place, all);
        List<String> disagreements = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Annotation constraint = all.get(i);
            TypeUse type = TypeUse.of(field.getGenericType()).with(Annotations.of(constraint, NULLABLE));
            Binding ours = Internals.engine(Codecs.standard()).bind(type);
            for (Object value : values) {
                Optional<ConstraintViolation<Places>> theirs =
                        hibernate.validateValue(Places.class, place, value).stream()
                                .filter(violation -> violation
                                        .getConstraintDescriptor()
                                        .getAnnotation()
                                        .equals(constraint))
                                .findFirst();
                List<String> expected =
                        theirs.map(ConstraintViolation::getMessage).stream().toList();
                List<String> found =
                        ours.validate(value).stream().map(Problem::message).toList();
                if (value == null ? found.size() != expected.size() : !found.equals(expected)) {
                    disagreements.add(constraint.annotationType().getSimpleName() + "("
                            + Annotations.attribute(constraint, "value") + ") on " + value + ": " + found + " for "
                            + expected);
                }
            }
        }

        assertThat(disagreements).isEmpty();
    }

    @InEveryFormat
    void refusesWhatWouldMakeTheValidatorFailOrStall(Medium medium) {
        record Odd(
                @Digits(integer = 2, fraction = 1) double rate,
                @Min(1) String amount) {}
        assertThat(medium.problemsOf(Odd.class, "{'rate':'NaN','amount':'" + "9".repeat(2000) + "'}"))
                .containsExactly(problem("/rate", INVALID), problem("/amount", LIMIT));
    }

    record Primitives(
            @Positive double rate,
            @PositiveOrZero double share,
            @DecimalMin("0.1") float single,
            @Max(ODD) long large,
            @Min(1) int whole) {}

    @InEveryFormat
    void givesThemWhileReadingPrimitivesToo(Medium medium) {
        for (Primitives value : List.of(
                new Primitives(Double.NaN, -0.0, 0.1f, ODD, 1),
                new Primitives(Double.MIN_VALUE, Double.NaN, Float.NaN, ODD + 1, 0),
                new Primitives(0, 0, Float.POSITIVE_INFINITY, 0, 1))) {
            assertThat(problemsOf(() -> medium.roundTrip(codec(Primitives.class), value)).stream()
                            .map(found -> found.pointer().substring(1)))
                    .containsExactlyInAnyOrderElementsOf(HIBERNATE.validate(value).stream()
                            .map(violation -> violation.getPropertyPath().toString())
                            .toList());
        }
    }

    private static Arguments place(String constraints, String name, Stream<?> values) {
        return Arguments.of(
                constraints,
                name,
                Stream.concat(values.distinct(), Stream.of((Object) null)).toList());
    }

    private static Validator validatorOf(String place, List<Annotation> constraints) {
        HibernateValidatorConfiguration configuration =
                Validation.byProvider(HibernateValidator.class).configure().defaultLocale(Locale.ROOT);
        ConstraintMapping mapping = configuration.createConstraintMapping();
        var field = mapping.type(Places.class).field(place);
        for (Annotation constraint : constraints) {
            GenericConstraintDef<?> definition = new GenericConstraintDef<>(constraint.annotationType());
            Arrays.stream(constraint.annotationType().getDeclaredMethods())
                    .forEach(attribute -> definition.param(
                            attribute.getName(), Annotations.attribute(constraint, attribute.getName())));
            field.constraint(definition);
        }
        return configuration.addMapping(mapping).buildValidatorFactory().getValidator();
    }
}
