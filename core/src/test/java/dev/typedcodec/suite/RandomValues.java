package dev.typedcodec.suite;

import dev.typedcodec.type.Omittable;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Date;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws values of records and sealed types by plain reflection, so that it shares no fault with the model. */
final class RandomValues {

    private static final int DEEPEST = 5;
    private static final List<String> PIECES = List.of(
            "a",
            "Z",
            "0",
            " ",
            "null",
            "true",
            "NO",
            "1.10",
            "+",
            "&",
            "=",
            "%",
            ",",
            "{}",
            "[0]",
            ".",
            "#",
            ": ",
            "- ",
            "'",
            "\"",
            "\\",
            "<",
            "]]>",
            "/",
            "~",
            "\n",
            "\r",
            "\t",
            "é",
            "日本",
            "\ud83d\ude00",
            "\u2028");
    private static final List<String> ZONES = List.of("UTC", "Europe/Paris", "America/St_Johns", "+05:45", "Z");

    private final Random random;
    private final boolean sparse;
    private final Map<Class<?>, Supplier<Object>> scalars = new HashMap<>();

    /** A sparse format cannot spell a null element, or an empty collection that might be null. */
    RandomValues(long seed, boolean sparse) {
        this.random = new Random(seed);
        this.sparse = sparse;
        add(random::nextBoolean, boolean.class, Boolean.class);
        add(() -> (byte) random.nextInt(), byte.class);
        add(() -> (short) random.nextInt(), short.class);
        add(() -> random.nextInt() >> random.nextInt(32), int.class, Integer.class);
        add(() -> random.nextLong() >> random.nextInt(64), long.class, Long.class);
        add(() -> Float.intBitsToFloat(random.nextInt()), float.class);
        add(
                () -> random.nextBoolean() ? Double.longBitsToDouble(random.nextLong()) : random.nextInt(1000) / 10.0,
                double.class,
                Double.class);
        add(() -> pick(PIECES.subList(0, 30)).charAt(0), char.class);
        add(
                () -> Stream.generate(() -> pick(PIECES))
                        .limit(random.nextInt(4))
                        .collect(Collectors.joining()),
                String.class);
        add(() -> new BigInteger(100, random).subtract(BigInteger.ONE.shiftLeft(99)), BigInteger.class);
        add(
                () -> BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(40) - 10),
                BigDecimal.class);
        add(() -> new UUID(random.nextLong(), random.nextLong()), UUID.class);
        add(() -> pick(List.of(Locale.JAPAN, Locale.GERMAN, Locale.forLanguageTag("sr-Latn-RS"))), Locale.class);
        add(() -> URI.create("https://example.com/a%20b?c=" + random.nextInt()), URI.class);
        add(() -> Duration.ofSeconds(random.nextInt(), random.nextInt(1_000_000_000)), Duration.class);
        add(() -> Period.of(random.nextInt(9), -random.nextInt(20), random.nextInt(99)), Period.class);
        add(() -> Date.from(moment().toInstant()), Date.class);
        add(this::moment, ZonedDateTime.class);
        add(() -> moment().getZone(), ZoneId.class);
        add(() -> moment().toInstant(), Instant.class);
        add(() -> moment().toOffsetDateTime(), OffsetDateTime.class);
        add(() -> OffsetTime.from(moment()), OffsetTime.class);
        add(() -> moment().toLocalDateTime(), LocalDateTime.class);
        add(() -> moment().toLocalDate(), LocalDate.class);
        add(() -> moment().toLocalTime(), LocalTime.class);
        add(() -> Year.from(moment()), Year.class);
        add(() -> YearMonth.from(moment()), YearMonth.class);
        add(() -> MonthDay.from(moment()), MonthDay.class);
    }

    <T> T next(Class<T> type) {
        return type.cast(of(type, 0));
    }

    private Object of(Class<?> type, int depth) {
        if (scalars.containsKey(type)) {
            return scalars.get(type).get();
        }
        if (type.isEnum()) {
            return pick(List.of(type.getEnumConstants()));
        }
        if (type.isSealed()) {
            return of(pick(List.of(type.getPermittedSubclasses())), depth);
        }
        RecordComponent[] components = type.getRecordComponents();
        try {
            return type.getDeclaredConstructor(Arrays.stream(components)
                            .map(RecordComponent::getType)
                            .toArray(Class<?>[]::new))
                    .newInstance(Arrays.stream(components)
                            .map(component -> of(component.getAnnotatedType(), depth + 1, true))
                            .toArray());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private Object of(AnnotatedType type, int depth, boolean member) {
        boolean nullable = type.isAnnotationPresent(Nullable.class);
        if (nullable && (member || !sparse) && (depth > DEEPEST || random.nextInt(3) == 0)) {
            return null;
        }
        if (!(type instanceof AnnotatedParameterizedType generic)) {
            return of((Class<?>) type.getType(), depth);
        }
        AnnotatedType[] arguments = generic.getAnnotatedActualTypeArguments();
        Type raw = ((ParameterizedType) type.getType()).getRawType();
        Supplier<Object> part = () -> of(arguments[arguments.length - 1], depth + 1, false);
        if (raw == Optional.class) {
            return random.nextBoolean() ? Optional.empty() : Optional.of(part.get());
        }
        if (raw == Omittable.class) {
            return random.nextBoolean() ? Omittable.omitted() : Omittable.of(part.get());
        }
        int fewest = sparse && (nullable || !member) ? 1 : 0;
        int size = depth > DEEPEST ? fewest : fewest + random.nextInt(3);
        if (raw == Map.class) {
            Map<Object, Object> map = new LinkedHashMap<>();
            IntStream.range(0, size).forEach(i -> map.put(of(arguments[0], depth, false), part.get()));
            return map;
        }
        List<Object> elements = Stream.generate(part).limit(size).toList();
        return raw == Set.class ? new LinkedHashSet<>(elements) : elements;
    }

    private ZonedDateTime moment() {
        long seconds = random.nextInt(4) == 0 ? random.nextLong() >> 23 : random.nextInt();
        int nanos = pick(List.of(0, 120_000_000, random.nextInt(1_000_000_000)));
        return Instant.ofEpochSecond(seconds, nanos).atZone(ZoneId.of(pick(ZONES)));
    }

    private void add(Supplier<Object> source, Class<?>... types) {
        Arrays.stream(types).forEach(type -> scalars.put(type, source));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
