package dev.typedcodec.internal.overlay;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.Untagged;
import dev.typedcodec.type.Omittable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Seeded values of a type that has one of every shape that merges in its own way. */
record RandomValues(Random random) {

    private static final List<String> TEXTS = List.of(
            "", "a", "null", "7", "true", "a=b", "a.b", "[x]", "{y}", " pad ", "'q'", "\"", "~", "--", "******", "0",
            "é\n", "a,b", "#");

    sealed interface Tagged {}

    record Plain() implements Tagged {}

    record Named(String name, @Default("{a: 1}") Map<String, Integer> weights) implements Tagged {}

    record Word(@JsonValue String text) implements Tagged {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
    sealed interface Wrapped {}

    record Left(int n, String s) implements Wrapped {}

    record Right(int n) implements Wrapped {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_ARRAY)
    sealed interface Paired {}

    record Up(int n, String s) implements Paired {}

    record Down(int n) implements Paired {}

    @Untagged
    sealed interface Bare {}

    record Flat(int x) implements Bare {}

    record Deep(int x, int z) implements Bare {}

    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Pair(int number, String text) {}

    record Names(@JsonValue List<Flat> all) {}

    record Wide(
            String text,
            Optional<Right> optional,
            Omittable<@Nullable String> omittable,
            List<@Nullable String> texts,
            Set<Deep> set,
            Map<String, String> map,
            Map<Integer, List<Tagged>> lists,
            @Default("{type: named, name: n}") Tagged tagged,
            Wrapped wrapped,
            Paired paired,
            Bare bare,
            Pair pair,
            Names names,
            @Default("[{x: 1}, {x: 2}]") List<Flat> flats,
            @Nullable Object any,
            @Nullable Wide child) {}

    Wide wide(int depth) {
        return new Wide(
                text(),
                either(Optional.empty(), Optional.of(new Right(small()))),
                either(Omittable.omitted(), Omittable.of(either(null, text()))),
                list(() -> either(null, text())),
                new LinkedHashSet<>(list(() -> new Deep(small(), small()))),
                map(this::text, this::text),
                map(this::small, () -> list(this::tagged)),
                tagged(),
                either(new Left(small(), text()), new Right(small())),
                either(new Up(small(), text()), new Down(small())),
                either(new Flat(small()), new Deep(small(), small())),
                new Pair(small(), text()),
                new Names(list(() -> new Flat(small()))),
                list(() -> new Flat(small())),
                any(2),
                depth > 0 && random.nextBoolean() ? wide(depth - 1) : null);
    }

    String text() {
        return TEXTS.get(random.nextInt(TEXTS.size()));
    }

    private Tagged tagged() {
        return either(new Named(text(), map(this::text, this::small)), either(new Plain(), new Word(text())));
    }

    private @Nullable Object any(int depth) {
        return switch (random.nextInt(depth == 0 ? 3 : 6)) {
            case 0 -> text();
            case 1 -> small();
            case 2 -> either(null, true);
            case 3 -> list(() -> any(depth - 1));
            default -> map(this::text, () -> any(depth - 1));
        };
    }

    private int small() {
        return random.nextInt(3);
    }

    private <T> T either(T one, T other) {
        return random.nextBoolean() ? one : other;
    }

    private <T> List<T> list(Supplier<T> element) {
        return Stream.generate(element).limit(small()).collect(Collectors.toCollection(ArrayList::new));
    }

    private <K, V> Map<K, V> map(Supplier<K> key, Supplier<V> value) {
        Map<K, V> map = new LinkedHashMap<>();
        list(key).forEach(each -> map.put(each, value.get()));
        return map;
    }
}
