package dev.typedcodec.suite;

import static dev.typedcodec.problem.Code.DUPLICATE_KEY;
import static dev.typedcodec.problem.Code.INVALID;
import static dev.typedcodec.problem.Code.LIMIT;
import static dev.typedcodec.problem.Code.NULL;
import static dev.typedcodec.problem.Code.TOO_LONG;
import static dev.typedcodec.problem.Code.TOO_SHORT;
import static dev.typedcodec.problem.Code.TOO_SMALL;
import static dev.typedcodec.problem.Code.TYPE;
import static dev.typedcodec.suite.Answers.codec;
import static dev.typedcodec.suite.Answers.json;
import static dev.typedcodec.suite.Answers.problem;
import static dev.typedcodec.suite.Answers.problemsOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.typedcodec.Codec;
import dev.typedcodec.option.Limits;
import dev.typedcodec.type.TypeRef;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DisplayName;
import tools.jackson.databind.JsonNode;

class ContainersTest {

    record Point(int x, int y) {}

    record Many(
            List<Integer> list,
            Set<Integer> set,
            SortedSet<Integer> sorted,
            EnumSet<DayOfWeek> days,
            ArrayList<Point> concrete,
            LinkedList<String> linked,
            SortedMap<String, Integer> byName,
            List<List<Integer>> nested) {}

    @InEveryFormat
    @DisplayName("T1, T7: collections of every kind")
    void keepsCollections(Medium medium) {
        medium.assertSpells(
                Many.class,
                new Many(
                        List.of(2, 1),
                        new LinkedHashSet<>(List.of(9, 3)),
                        new TreeSet<>(Set.of(2, 1)),
                        EnumSet.of(DayOfWeek.MONDAY),
                        new ArrayList<>(List.of(new Point(1, 2))),
                        new LinkedList<>(List.of("a")),
                        new TreeMap<>(Map.of("b", 2, "a", 1)),
                        List.of(List.of(1, 2), List.of(3))),
                "{'list':[2,1],'set':[9,3],'sorted':[1,2],'days':['MONDAY'],'concrete':[{'x':1,'y':2}],'linked':['a'],'byName':{'a':1,'b':2},'nested':[[1,2],[3]]}");
    }

    record Others(
            Collection<String> any,
            Iterable<String> iterable,
            Deque<Integer> deque,
            int[] numbers,
            String[] names,
            double[][] grid,
            List<Point>[] lists) {}

    @InEveryFormat
    @DisplayName("T7: arrays, deques and plain collections")
    void keepsArraysAndDeques(Medium medium) {
        String input =
                "{'any':['a'],'iterable':['b'],'deque':[2,1],'numbers':[1,2],'names':['c'],'grid':[[1.5,2.5],[3.5]],'lists':[[{'x':1,'y':2}]]}";
        Codec<Others> others = codec(Others.class);
        Others read = medium.roundTrip(others, medium.read(others, input));
        assertThat(others.toJson(read)).isEqualTo(json(input));
        assertThat(others.validate(read)).isEmpty();
    }

    record Plain(List<String> list, Set<String> set, Map<String, Integer> map) {}

    @InEveryFormat
    void keepsOrderAndAllowsNoChange(Medium medium) {
        Plain plain = medium.read(Plain.class, "{'list':['z'],'set':['z','a','z'],'map':{'z':1,'a':2}}");
        assertThat(plain.set).containsExactly("z", "a").isUnmodifiable();
        assertThat(plain.list).isUnmodifiable();
        assertThat(plain.map).containsExactly(entry("z", 1), entry("a", 2)).isUnmodifiable();
    }

    record Keyed(
            Map<Integer, String> numbers,
            EnumMap<DayOfWeek, String> days,
            Map<UUID, String> ids,
            Map<LocalDate, String> dates,
            Map<Boolean, String> flags) {}

    @InEveryFormat
    @DisplayName("T8: any scalar is a map's key")
    void readsKeysByTheirType(Medium medium) {
        medium.assertSpells(
                Keyed.class,
                new Keyed(
                        Map.of(7, "a"),
                        new EnumMap<>(Map.of(DayOfWeek.MONDAY, "b")),
                        Map.of(new UUID(0, 1), "c"),
                        Map.of(LocalDate.of(2026, 3, 1), "d"),
                        Map.of(true, "e")),
                "{'numbers':{'7':'a'},'days':{'MONDAY':'b'},'ids':{'00000000-0000-0000-0000-000000000001':'c'},'dates':{'2026-03-01':'d'},'flags':{'true':'e'}}");
    }

    record Counts(Map<Integer, @Positive Integer> counts) {}

    @InEveryFormat
    void reportsBadKeysAndKeysThatMeanTheSame(Medium medium) {
        assertThat(medium.problemsOf(Counts.class, "{'counts':{'x':0,'1':1,'01':2}}"))
                .containsExactly(
                        problem("/counts/x", TYPE),
                        problem("/counts/x", TOO_SMALL),
                        problem("/counts/01", DUPLICATE_KEY));
    }

    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Pair(String name, @Positive int count) {}

    record Table(Pair head, List<Pair> rows) {}

    @InEveryFormat
    @DisplayName("T9: a tuple is a list whose length is checked")
    void spellsTuplesAsLists(Medium medium) {
        medium.assertSpells(
                Table.class,
                new Table(new Pair("a", 1), List.of(new Pair("b", 2), new Pair("c", 3))),
                "{'head':['a',1],'rows':[['b',2],['c',3]]}");
        assertThat(medium.problemsOf(Table.class, "{'head':['a',0],'rows':[['b'],['c',3,4]]}"))
                .containsExactly(
                        problem("/head/1", TOO_SMALL), problem("/rows/0", TOO_SHORT), problem("/rows/1", TOO_LONG));
    }

    record Page<T>(T content, int total) {}

    record Bounded<T extends Point>(T one, List<? extends T> more) {}

    record Shelf(Page<List<@Nullable Point>> loose, Page<List<Point>> strict, Bounded<?> bounded) {}

    @InEveryFormat.ButQueries
    @DisplayName("T10: a type argument brings its nullness along")
    void resolvesTypeVariables(Medium medium) {
        Point point = new Point(1, 2);
        String input =
                "{'loose':{'content':[null,P],'total':2},'strict':{'content':[%s],'total':1},'bounded':{'one':P,'more':[P]}}";
        medium.assertSpells(
                Shelf.class,
                new Shelf(
                        new Page<>(Arrays.asList(null, point), 2),
                        new Page<>(List.of(point), 1),
                        new Bounded<>(point, List.of(point))),
                input.formatted("P").replace("P", "{'x':1,'y':2}"));
        assertThat(medium.problemsOf(Shelf.class, input.formatted("P,null").replace("P", "{'x':1,'y':2}")))
                .containsExactly(problem("/strict/content/1", NULL));
    }

    @InEveryFormat
    @DisplayName("T10: a type argument brings its constraints along")
    void checksTypeArguments(Medium medium) {
        assertThat(medium.problemsOf(
                        codec(new TypeRef<Page<@Size(max = 1) String>>() {}), "{'content':'ab','total':1}"))
                .containsExactly(problem("/content", TOO_LONG));
        assertThat(medium.read(codec(new TypeRef<Page<String>>() {}), "{'content':'ab','total':1}"))
                .isEqualTo(new Page<>("ab", 1));
    }

    record Team(String name, List<Player> players) {}

    record Player(@Positive int number, @Nullable Team coaches) {}

    @InEveryFormat
    @DisplayName("T11: types that refer to each other")
    void followsRecursiveTypes(Medium medium) {
        medium.assertSpells(
                Team.class,
                new Team("a", List.of(new Player(1, new Team("b", List.of(new Player(2, null)))))),
                "{'name':'a','players':[{'number':1,'coaches':{'name':'b','players':[{'number':2,'coaches':null}]}}]}");
        assertThat(medium.problemsOf(
                        Team.class,
                        "{'name':'a','players':[{'number':1,'coaches':{'name':'b','players':[{'number':0}]}}]}"))
                .containsExactly(problem("/players/0/coaches/players/0/number", TOO_SMALL));
    }

    @InEveryFormat
    @DisplayName("T11: a cycle among values is named by its place")
    void namesACycle(Medium medium) {
        Team team = new Team("a", new ArrayList<>());
        team.players.add(new Player(1, team));
        assertThat(problemsOf(() -> medium.write(codec(Team.class), team)))
                .containsExactly(problem("/players/0/coaches", INVALID));
    }

    @InEveryFormat
    @DisplayName("W6: the limit on depth")
    void limitsDepth(Medium medium) {
        Codec<Team> shallow = codec(Team.class)
                .with(options -> options.limits(Limits.standard().withMaxDepth(3)));
        assertThat(medium.problemsOf(
                        shallow,
                        "{'name':'a','players':[{'number':1,'coaches':{'name':'b','players':[{'number':2}]}}]}"))
                .containsExactly(problem("", LIMIT));
    }

    record Anything(Object plain, JsonNode tree) {}

    @InEveryFormat.ThatSpellsEverything
    @DisplayName("T12: Object and JsonNode take anything, with exact numbers")
    void keepsUntypedValues(Medium medium) {
        String any = "{'a':[1,3000000000,10000000000000000000000000,0.10,true,null,'7'],'b':{}}";
        String input = "{'plain':" + any + ",'tree':" + any + "}";
        Anything read = medium.read(Anything.class, input);
        assertThat(read.plain)
                .isEqualTo(Map.of(
                        "a",
                        Arrays.asList(
                                1, 3_000_000_000L, BigInteger.TEN.pow(25), new BigDecimal("0.10"), true, null, "7"),
                        "b",
                        Map.of()));
        medium.assertSpells(Anything.class, read, input);
    }

    @InEveryFormat
    @DisplayName("T12: text is kept in every format")
    void keepsUntypedText(Medium medium) {
        Anything read = medium.read(Anything.class, "{'plain':{'a':['x','y']},'tree':{'b':'z'}}");
        medium.assertSpells(Anything.class, read, "{'plain':{'a':['x','y']},'tree':{'b':'z'}}");
    }

    @InEveryFormat
    void takesLocalAndPrivateRecords(Medium medium) {
        record Local(Hidden hidden) {}
        medium.assertSpells(Local.class, new Local(new Hidden(1)), "{'hidden':{'value':1}}");
    }

    private record Hidden(int value) {}

    record Prices(SortedMap<BigDecimal, String> names) {}

    @InEveryFormat.ButQueries
    void aSortedMapDoesNotDropAKeyThatSortsLikeAnother(Medium medium) {
        assertThat(medium.problemsOf(Prices.class, "{'names':{'1.0':'a','1.00':'b'}}"))
                .containsExactly(problem("/names", INVALID));
    }
}
