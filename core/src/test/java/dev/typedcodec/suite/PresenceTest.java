package dev.typedcodec.suite;

import static dev.typedcodec.problem.Code.MISSING;
import static dev.typedcodec.problem.Code.NULL;
import static dev.typedcodec.suite.Answers.codec;
import static dev.typedcodec.suite.Answers.problem;
import static dev.typedcodec.suite.Answers.problemsOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.option.Naming;
import dev.typedcodec.option.Nullness;
import dev.typedcodec.type.Omittable;
import dev.typedcodec.type.TypeRef;
import jakarta.validation.constraints.NotNull;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PresenceTest {

    record Row(
            String plain,
            @Nullable String nullable,
            Optional<String> optional,
            @JsonProperty(required = true) @Nullable String required,
            @Default("x") String defaulted,
            Omittable<String> omittable,
            Omittable<@Nullable String> either) {}

    @InEveryFormat
    @DisplayName("M1, M2, M3: the presence table, for an absent key")
    void readsAbsentKeys(Medium medium) {
        assertThat(medium.problemsOf(Row.class, "{'other':1}"))
                .containsExactly(problem("/plain", MISSING), problem("/required", MISSING));
        assertThat(medium.read(Row.class, "{'plain':'p','required':'r'}"))
                .isEqualTo(new Row("p", null, Optional.empty(), "r", "x", Omittable.omitted(), Omittable.omitted()));
    }

    @InEveryFormat.ButQueries
    @DisplayName("M1, M2, M3: the presence table, for null")
    void readsNulls(Medium medium) {
        assertThat(
                        medium.problemsOf(
                                Row.class,
                                "{'plain':null,'nullable':null,'optional':null,'required':null,'defaulted':null,'omittable':null,'either':null}"))
                .containsExactly(problem("/plain", NULL), problem("/defaulted", NULL), problem("/omittable", NULL));
        medium.assertSpells(
                Row.class,
                new Row("p", null, Optional.empty(), null, "x", Omittable.omitted(), Omittable.of(null)),
                "{'plain':'p','nullable':null,'optional':null,'required':null,'defaulted':'x','either':null}");
    }

    @InEveryFormat
    void readsPresentValues(Medium medium) {
        medium.assertSpells(
                Row.class,
                new Row("a", "b", Optional.of("c"), "d", "e", Omittable.of("f"), Omittable.of("g")),
                "{'plain':'a','nullable':'b','optional':'c','required':'d','defaulted':'e','omittable':'f','either':'g'}");
    }

    record Edit(Omittable<@Nullable String> note) {}

    @InEveryFormat.ButQueries
    @DisplayName("B10: null and absent are told apart, and written back as they came")
    void tellsNullFromAbsent(Medium medium) {
        medium.assertSpells(Edit.class, new Edit(Omittable.of(null)), "{'note':null}");
        medium.assertSpells(Edit.class, new Edit(Omittable.omitted()), "{}");
    }

    record Inner(
            List<@Nullable String> list,
            Map<String, @Nullable Integer> map,
            List<Optional<String>> optionals,
            OptionalInt count) {}

    @InEveryFormat.ButQueries
    void acceptsNullWhereAPartSaysSo(Medium medium) {
        medium.assertSpells(
                Inner.class,
                new Inner(
                        Arrays.asList("a", null),
                        Collections.singletonMap("k", null),
                        List.of(Optional.empty(), Optional.of("b")),
                        OptionalInt.empty()),
                "{'list':['a',null],'map':{'k':null},'optionals':[null,'b'],'count':null}");
    }

    @NullMarked
    record Promised(String name, List<String> tags) {}

    record Unmarked(String name) {}

    @InEveryFormat
    @DisplayName("M1: writing null is an error only in @NullMarked code")
    void refusesToWriteNullThatWasRuledOut(Medium medium) {
        assertThat(problemsOf(() -> medium.write(codec(Promised.class), new Promised("a", Arrays.asList("b", null)))))
                .containsExactly(problem("/tags/1", NULL));
        assertThat(codec(Unmarked.class).toJson(new Unmarked(null))).isEqualTo("{\"name\":null}");
    }

    static final class Counter implements Supplier<Integer> {
        private final AtomicInteger next = new AtomicInteger();

        @Override
        public Integer get() {
            return next.incrementAndGet();
        }
    }

    record Range(@Default("0") int from, @Default("9") int upTo) {}

    record Defaults(
            @Default("#fff") String colour,
            @Default("*/5 * * * * *") String schedule,
            @Default("") String empty,
            @Default("'null'") String quoted,
            @Default("null") @Nullable String none,
            @Default("[1, 2]") List<Integer> list,
            @Default("{a: 1}") Map<String, Integer> map,
            @Default("{upTo: 3}") Range range,
            @Default("monday") DayOfWeek day,
            @Default("10s") Duration timeout,
            @Default("5") Optional<Integer> optional) {}

    @InEveryFormat
    @DisplayName("M2: a default is a value as text, whatever the naming")
    void readsDefaultsAsText(Medium medium) {
        assertThat(medium.read(codec(Defaults.class).with(options -> options.naming(Naming.SNAKE_CASE)), "{}"))
                .isEqualTo(new Defaults(
                        "#fff",
                        "*/5 * * * * *",
                        "",
                        "null",
                        null,
                        List.of(1, 2),
                        Map.of("a", 1),
                        new Range(0, 3),
                        DayOfWeek.MONDAY,
                        Duration.ofSeconds(10),
                        Optional.of(5)));
    }

    record Fresh(
            @Default(factory = Counter.class) int id,
            @Default("[1]") ArrayList<Integer> list,
            @Default("[1]") int[] array) {}

    @InEveryFormat
    @DisplayName("M2: no two values share a mutable default")
    void makesDefaultsAnew(Medium medium) {
        Codec<Fresh> fresh = medium.onEngine(codec(Fresh.class));
        Object empty = medium == Medium.QUERY ? "" : medium.write(codec(Object.class), Map.of());
        Fresh first = medium.decode(fresh, empty);
        Fresh second = medium.decode(fresh, empty);
        assertThat(second.id).isEqualTo(first.id + 1);
        assertThat(second.list).containsExactly(1).isNotSameAs(first.list);
        assertThat(second.array).containsExactly(1).isNotSameAs(first.array);
    }

    record Sparse(
            List<String> list,
            Map<String, Integer> map,
            Range range,
            @Nullable List<String> none) {}

    @ParameterizedTest
    @EnumSource(names = {"XML", "QUERY"})
    void takesAbsentAsEmptyWhereEmptyCannotBeSpelled(Medium medium) {
        assertThat(medium.read(Sparse.class, "{}")).isEqualTo(new Sparse(List.of(), Map.of(), new Range(0, 9), null));
    }

    @InEveryFormat.ThatSpellsEverything
    void requiresCollectionsWhereEmptyCanBeSpelled(Medium medium) {
        assertThat(medium.problemsOf(Sparse.class, "{}"))
                .containsExactly(problem("/list", MISSING), problem("/map", MISSING), problem("/range", MISSING));
    }

    record Legacy(
            String loose,
            @NotNull String constrained,
            @NonNull String marked,
            int primitive,
            List<String> list) {}

    @InEveryFormat
    @DisplayName("W6: under DECLARED, only what says so is required")
    void requiresOnlyWhatIsDeclared(Medium medium) {
        Codecs codecs = Codecs.builder().nullness(Nullness.DECLARED).build();
        assertThat(medium.problemsOf(codecs.of(Legacy.class), "{}"))
                .containsExactly(
                        problem("/constrained", MISSING), problem("/marked", MISSING), problem("/primitive", MISSING));
        assertThat(medium.problemsOf(codecs.of(Promised.class), "{'tags':['a']}"))
                .containsExactly(problem("/name", MISSING));
        Legacy legacy =
                medium.read(codecs.of(Legacy.class), "{'constrained':'a','marked':'b','primitive':1,'list':['c']}");
        legacy.list.add("d");
        assertThat(legacy).isEqualTo(new Legacy(null, "a", "b", 1, List.of("c", "d")));
    }

    @InEveryFormat.ButQueries
    void takesNullAtTheRootOnlyWhereItIsDeclared(Medium medium) {
        assertThat(medium.problemsOf(Edit.class, "null")).containsExactly(problem("", NULL));
        assertThat(medium.read(codec(new TypeRef<@Nullable Edit>() {}), "null")).isNull();
        assertThat(medium.read(codec(new TypeRef<Optional<Edit>>() {}), "null")).isEmpty();
    }

    record Wrappers(
            Optional<String> optional,
            OptionalInt number,
            Omittable<@Nullable String> omittable,
            List<Optional<String>> elements,
            @Nullable Optional<String> loose,
            @Nullable Omittable<String> slack) {}

    @Test
    void aWrapperIsItselfNonNullUnlessItsTypeSaysOtherwise() {
        Wrappers nulls = new Wrappers(null, null, null, Collections.singletonList(null), null, null);
        Codec<Wrappers> declared = codec(Wrappers.class).with(options -> options.nullness(Nullness.DECLARED));

        assertThat(problemsOf(codec(Wrappers.class).validate(nulls)))
                .containsExactly(
                        problem("/optional", NULL),
                        problem("/number", NULL),
                        problem("/omittable", NULL),
                        problem("/elements/0", NULL));
        assertThat(declared.validate(nulls)).isEmpty();
    }

    @NullMarked
    record MarkedWrappers(Optional<String> optional, Omittable<String> omittable) {}

    @InEveryFormat
    void refusesToWriteANullWrapperOnlyInNullMarkedCode(Medium medium) {
        Codec<MarkedWrappers> marked = codec(MarkedWrappers.class).with(options -> options.omitNulls(true));

        assertThat(problemsOf(() -> medium.write(marked, new MarkedWrappers(null, Omittable.omitted()))))
                .containsExactly(problem("/optional", NULL));
        assertThat(problemsOf(() -> medium.write(marked, new MarkedWrappers(Optional.empty(), null))))
                .containsExactly(problem("/omittable", NULL));
        assertThat(medium.onEngine(codec(Wrappers.class)).toJson(new Wrappers(null, null, null, List.of(), null, null)))
                .isEqualTo(Answers.json("{'optional':null,'number':null,'elements':[],'loose':null}"));
    }

    @NullMarked
    static final class MarkedNames extends ArrayList<String> {}

    @InEveryFormat.ButQueries
    void aSupertypeIsNullMarkedByTheClassThatNamesIt(Medium medium) {
        Codec<MarkedNames> declared = codec(MarkedNames.class).with(options -> options.nullness(Nullness.DECLARED));

        assertThat(medium.problemsOf(declared, "['a',null]")).containsExactly(problem("/1", NULL));
    }
}
