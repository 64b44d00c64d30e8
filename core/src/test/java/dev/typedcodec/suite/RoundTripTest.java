package dev.typedcodec.suite;

import static dev.typedcodec.suite.Answers.codec;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.typedcodec.Codec;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.Typed;
import dev.typedcodec.annotation.Untagged;
import dev.typedcodec.option.Naming;
import dev.typedcodec.type.Omittable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

class RoundTripTest {

    private static final int VALUES = 150;

    record Scalars(
            boolean flag,
            byte tiny,
            short small,
            int whole,
            long large,
            float single,
            double precise,
            char letter,
            String text,
            BigInteger huge,
            BigDecimal exact,
            UUID id,
            Locale locale,
            URI link) {}

    record Times(
            Instant instant,
            OffsetDateTime offset,
            ZonedDateTime zoned,
            Date date,
            LocalDate day,
            LocalTime time,
            LocalDateTime local,
            OffsetTime offsetTime,
            Year year,
            YearMonth yearMonth,
            MonthDay monthDay,
            Month month,
            Duration duration,
            Period period,
            ZoneId zone) {}

    record Presence(
            @Nullable String nullable,
            Optional<Long> optional,
            Omittable<@Nullable String> omittable,
            @Default("x") String defaulted,
            @Nullable List<Integer> list,
            Omittable<List<String>> omittedList) {}

    record Name(@JsonValue String text) {}

    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Tuple(String left, int right) {}

    record Containers(
            List<@Nullable String> texts,
            Set<DayOfWeek> days,
            List<List<Double>> grid,
            Map<String, String> byText,
            Map<Integer, List<Name>> byNumber,
            Map<Name, Map<UUID, Boolean>> nested,
            List<Tuple> tuples,
            List<Map<LocalDate, Integer>> maps) {}

    sealed interface Expression {
        record Nothing() implements Expression {}

        record Literal(BigDecimal value) implements Expression {}

        record Call(
                String name,
                List<Expression> arguments,
                @Nullable Expression target) implements Expression {}
    }

    @Untagged
    sealed interface Loose {
        record One(int a) implements Loose {}

        record Two(int a, String b) implements Loose {}

        record Deep(int c, @Nullable Loose next) implements Loose {}
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
    sealed interface InObject {
        record Text(String text) implements InObject {}

        record Count(@JsonValue int count) implements InObject {}
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, include = JsonTypeInfo.As.WRAPPER_ARRAY)
    sealed interface InArray {
        record Text(String text) implements InArray {}

        record Count(@JsonValue int count) implements InArray {}
    }

    record Unions(
            Expression expression,
            Map<String, Expression> named,
            List<Loose> loose,
            List<InObject> inObjects,
            InArray inArray) {}

    @Typed(naming = Naming.KEBAB_CASE, omitNulls = true)
    record Reshaped(
            @JsonUnwrapped(prefix = "in-") Presence innerPart,
            @Nullable Tuple someTuple,
            @Nullable Reshaped nextOne) {}

    @InEveryFormat
    void readsBackWhatItWrites(Medium medium) {
        for (Class<?> type :
                List.of(Scalars.class, Times.class, Presence.class, Containers.class, Unions.class, Reshaped.class)) {
            assertReadsBack(medium, type);
        }
    }

    private static <T> void assertReadsBack(Medium medium, Class<T> type) {
        Codec<T> codec = medium.onEngine(codec(type));
        RandomValues values = new RandomValues(type.getSimpleName().hashCode(), medium == Medium.QUERY);
        for (int i = 0; i < VALUES; i++) {
            T value = values.next(type);
            assertThat(medium.decode(codec, medium.encode(codec, value))).isEqualTo(value);
            assertThat(codec.validate(value)).isEmpty();
        }
    }
}
