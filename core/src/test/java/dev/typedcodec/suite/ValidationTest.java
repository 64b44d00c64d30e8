package dev.typedcodec.suite;

import static dev.typedcodec.problem.Code.FORMAT;
import static dev.typedcodec.problem.Code.INVALID;
import static dev.typedcodec.problem.Code.MISSING;
import static dev.typedcodec.problem.Code.NOT_ALLOWED;
import static dev.typedcodec.problem.Code.NULL;
import static dev.typedcodec.problem.Code.PATTERN;
import static dev.typedcodec.problem.Code.TOO_LARGE;
import static dev.typedcodec.problem.Code.TOO_LONG;
import static dev.typedcodec.problem.Code.TOO_SHORT;
import static dev.typedcodec.problem.Code.TOO_SMALL;
import static dev.typedcodec.problem.Code.TYPE;
import static dev.typedcodec.suite.Answers.codec;
import static dev.typedcodec.suite.Answers.json;
import static dev.typedcodec.suite.Answers.problem;
import static dev.typedcodec.suite.Answers.problemsOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.annotation.AfterDecode;
import dev.typedcodec.annotation.BeforeDecode;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.NoneOf;
import dev.typedcodec.annotation.OneOf;
import dev.typedcodec.annotation.Satisfies;
import dev.typedcodec.annotation.Secret;
import dev.typedcodec.annotation.Typed;
import dev.typedcodec.option.Naming;
import dev.typedcodec.problem.Problem;
import dev.typedcodec.type.TypeRef;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Negative;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class ValidationTest {

    record Signup(
            @NotBlank @Pattern(regexp = "[a-z ]*") String name,
            @Email String email,

            @DecimalMin(value = "0", inclusive = false) @Max(1)
            double rate,

            @Size(max = 2) List<@NotEmpty @Size(min = 2) String> tags,
            Map<@Size(max = 1) String, @Negative Long> debts,
            Optional<@Past LocalDate> born,
            @Size(max = 1) String[] array,
            @Min(value = 1, groups = Signup.class) int otherGroup) {}

    @InEveryFormat
    @DisplayName("V1: constraints on members and on their parts, together with problems of type")
    void checksBuiltInConstraints(Medium medium) {
        assertThat(
                        medium.problemsOf(
                                Signup.class,
                                "{'name':'A','email':'a','rate':0,'tags':['a','bb','cc'],'debts':{'ab':'x'},'born':'2999-01-01','array':['long'],'otherGroup':0}"))
                .containsExactly(
                        problem("/name", PATTERN),
                        problem("/email", FORMAT),
                        problem("/rate", TOO_SMALL),
                        problem("/tags/0", TOO_SHORT),
                        problem("/tags", TOO_LONG),
                        problem("/debts/ab", TOO_LONG),
                        problem("/debts/ab", TYPE),
                        problem("/born", TOO_LARGE));
    }

    @InEveryFormat.ButQueries
    @DisplayName("V1: constraints on a root type")
    void checksTheRoot(Medium medium) {
        assertThat(medium.problemsOf(
                        codec(new TypeRef<@Size(max = 1) List<@Email String>>() {}), "['a@example.com','b']"))
                .containsExactly(problem("/1", FORMAT), problem("", TOO_LONG));
    }

    record Listed(
            @OneOf({"16", "32"}) int bits,
            @NoneOf("root") String user,
            @OneOf("0.5") BigDecimal share,
            @OneOf({"MONDAY", "FRIDAY"}) List<DayOfWeek> days) {}

    @InEveryFormat
    @DisplayName("V2: listed values are read by the member's type")
    void checksListedValues(Medium medium) {
        assertThat(medium.read(Listed.class, "{'bits':16,'user':'a','share':0.50,'days':['FRIDAY']}"))
                .isEqualTo(new Listed(16, "a", new BigDecimal("0.50"), List.of(DayOfWeek.FRIDAY)));
        assertThat(medium.problemsOf(Listed.class, "{'bits':8,'user':'root','share':1,'days':['SUNDAY']}"))
                .containsExactly(
                        problem("/bits", NOT_ALLOWED),
                        problem("/user", NOT_ALLOWED),
                        problem("/share", NOT_ALLOWED),
                        problem("/days/0", NOT_ALLOWED));
    }

    static final class Even implements Predicate<Integer> {
        @Override
        public boolean test(Integer value) {
            return value % 2 == 0;
        }
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = OrderedValidator.class)
    @interface Ordered {
        String message() default "must not be before the start";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    public static final class OrderedValidator implements ConstraintValidator<Ordered, Span> {
        @Override
        public boolean isValid(Span span, ConstraintValidatorContext context) {
            context.disableDefaultConstraintViolation();
            context.buildConstraintViolationWithTemplate(context.getDefaultConstraintMessageTemplate())
                    .addPropertyNode("endsAt")
                    .addConstraintViolation();
            return span.startsAt <= span.endsAt;
        }
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = {})
    @NotNull
    @Size(min = 2, max = 2)
    @interface Country {
        String message() default "";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    @Ordered
    @Typed(naming = Naming.SNAKE_CASE)
    record Span(int startsAt, int endsAt) {}

    record Custom(
            @Satisfies(value = Even.class, message = "must be even")
            int size,

            @Min(value = 2, message = "needs {value} or more")
            int seats,

            @Valid Span span,
            @Country @Nullable String country) {}

    @InEveryFormat
    @DisplayName("V3: predicates, custom constraints and messages")
    void checksCustomRules(Medium medium) {
        assertThat(medium.messagesOf(Custom.class, "{'size':3,'seats':1,'span':{'starts_at':2,'ends_at':1}}"))
                .containsExactly(
                        "/size: must be even",
                        "/seats: needs 2 or more",
                        "/span/ends_at: must not be before the start",
                        "/country: must not be null");
    }

    record Pair(int low, int high) {
        Pair {
            if (low < 0) {
                throw new IllegalArgumentException("must start at zero or above");
            }
            if (high < 0) {
                throw new IllegalStateException("a bug");
            }
        }

        @JsonIgnore
        @AssertTrue(message = "must be in order")
        boolean isOrdered() {
            return low <= high;
        }
    }

    record Pairs(List<Pair> all) {}

    @InEveryFormat
    void takesARefusalByTheConstructorOrAGetterAsAProblemAndABugAsABug(Medium medium) {
        assertThat(medium.messagesOf(Pairs.class, "{'all':[{'low':-1,'high':0},{'low':2,'high':1}]}"))
                .containsExactly("/all/0: must start at zero or above", "/all/1/ordered: must be in order");
        assertThatThrownBy(() -> medium.read(Pair.class, "{'low':0,'high':-1}"))
                .isInstanceOf(IllegalStateException.class)
                .hasMessage("a bug");
    }

    record User(@Size(max = 3) String name, int age) {
        @BeforeDecode
        static void acceptOldKeys(Map<String, Object> raw) {
            Map.of("login", "name", "years", "age").forEach((old, key) -> {
                if (raw.containsKey(old)) {
                    raw.put(key, raw.remove(old));
                }
            });
        }

        @AfterDecode
        User normalized() {
            if (age > 150) {
                throw new IllegalArgumentException("is too old");
            }
            return new User(name.toLowerCase(Locale.ROOT), age);
        }
    }

    @InEveryFormat
    @DisplayName("V5: hooks run before and after the checks, and without them too")
    void runsHooks(Medium medium) {
        assertThat(medium.read(User.class, "{'login':'ADA','years':36}")).isEqualTo(new User("ada", 36));
        assertThat(medium.problemsOf(User.class, "{'login':'GRACE'}"))
                .containsExactly(problem("/name", TOO_LONG), problem("/age", MISSING));
        assertThat(medium.problemsOf(User.class, "{'name':'a','age':200}")).containsExactly(problem("", INVALID));
        assertThat(medium.read(
                        codec(User.class).with(options -> options.constraints(false)), "{'login':'GRACE','age':1}"))
                .isEqualTo(new User("grace", 1));
    }

    @InEveryFormat
    @DisplayName("V6: a value read without constraints is validated later, with the same problems")
    void validatesLater(Medium medium) {
        String input =
                "{'name':'A','email':'a','rate':2,'tags':['a','bb','cc'],'debts':{'ab':1},'born':'2999-01-01','array':['a','b'],'otherGroup':0}";
        Codec<Signup> unchecked = codec(Signup.class).with(options -> options.constraints(false));
        assertThat(problemsOf(unchecked.validate(medium.read(unchecked, input))))
                .hasSize(9)
                .isEqualTo(medium.problemsOf(Signup.class, input));
    }

    record Careful(
            @Min(0) int from, String name, @Default("[1]") List<@Positive Integer> steps) {
        Careful {
            Codecs.standard().checkArguments(Careful.class, from, name, steps);
        }
    }

    record Holder(@Default("{from: 1, name: a}") Careful careful) {}

    @Test
    @DisplayName("V6: a record checks itself with one call")
    void checksArguments() {
        assertThat(problemsOf(() -> new Careful(-1, null, List.of(0))))
                .containsExactly(problem("/from", TOO_SMALL), problem("/name", NULL), problem("/steps/0", TOO_SMALL));
        assertThat(codec(Holder.class).fromJson("{}")).isEqualTo(new Holder(new Careful(1, "a", List.of(1))));
    }

    @InEveryFormat
    void readsWithoutConstraintsOnlyWhatStillHasNoNull(Medium medium) {
        record Draft(
                @NotBlank String name, @NotNull @Nullable String note) {}
        Codec<Draft> drafts = codec(Draft.class).with(options -> options.constraints(false));
        assertThat(medium.problemsOf(drafts, "{}")).containsExactly(problem("/name", MISSING));
        assertThat(problemsOf(drafts.validate(medium.read(drafts, "{'name':' '}"))))
                .containsExactly(problem("/name", TOO_SHORT), problem("/note", NULL));
    }

    @Test
    void validatesAMemberWhoseOwnOptionsTurnConstraintsOff() {
        record Part(@Positive int size) {}
        record Whole(@Typed(constraints = false) Part part) {}
        Whole whole = codec(Whole.class).fromJson(json("{'part':{'size':0}}"));
        assertThat(problemsOf(codec(Whole.class).validate(whole))).containsExactly(problem("/part/size", TOO_SMALL));
    }

    record Pin(@Secret String digits) {
        @AssertTrue
        boolean isPositive() {
            return Integer.parseInt(digits) > 0;
        }
    }

    @Test
    void aGetterThatRefusesIsAProblemInValidatingAsInReading() {
        assertThat(Medium.JSON.messagesOf(Pin.class, "{'digits':'hunter2'}")).containsExactly(": is not valid");
        assertThat(codec(Pin.class).validate(new Pin("hunter2")))
                .containsExactly(new Problem("", INVALID, "is not valid", null));
    }

    record Offset(int from) {}

    record Window(
            @JsonUnwrapped Offset offset,
            @JsonUnwrapped(prefix = "end.") @Nullable Offset end) {}

    @Test
    void anUnwrappedMemberIsNonNullLikeAnyOther() {
        assertThat(problemsOf(codec(Window.class).validate(new Window(null, null))))
                .containsExactly(problem("/offset", NULL));
        assertThat(codec(Window.class).validate(new Window(new Offset(1), null)))
                .isEmpty();
    }

    record Hint(
            @Size(max = 1, message = "${validatedValue}") String text) {}

    record Hints(@Secret List<Hint> all) {}

    @Test
    void aReportThatIsCutShortShowsNoSecretEither() {
        Hints hints = new Hints(Collections.nCopies(101, new Hint("hunter2")));

        assertThat(codec(Hints.class).validate(hints))
                .hasSize(100)
                .extracting(Problem::message)
                .containsOnly("is too long");
    }
}
