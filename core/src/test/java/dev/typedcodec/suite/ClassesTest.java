package dev.typedcodec.suite;

import static dev.typedcodec.problem.Code.MISSING;
import static dev.typedcodec.problem.Code.TOO_LARGE;
import static dev.typedcodec.problem.Code.TOO_LONG;
import static dev.typedcodec.problem.Code.TOO_SHORT;
import static dev.typedcodec.suite.Answers.codec;
import static dev.typedcodec.suite.Answers.json;
import static dev.typedcodec.suite.Answers.problem;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.Secret;
import dev.typedcodec.annotation.Typed;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.Year;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lombok.AllArgsConstructor;
import lombok.Builder;
import lombok.Data;
import lombok.EqualsAndHashCode;
import lombok.NoArgsConstructor;
import lombok.Singular;
import lombok.Value;
import lombok.experimental.Accessors;
import lombok.experimental.SuperBuilder;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DisplayName;

@DisplayName("T14: classes")
class ClassesTest {

    @Typed
    @EqualsAndHashCode
    abstract static class Entity<K> {
        public K id;
        protected @Nullable String note;
    }

    @EqualsAndHashCode(callSuper = true)
    static class Customer extends Entity<Year> {
        private @NotBlank String name;
        private List<String> tags = new ArrayList<>(List.of("new"));
        private transient int cache;
        private @Min(1) int seats;

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name.strip();
        }

        public List<String> getTags() {
            return tags;
        }

        public int getSeats() {
            return seats;
        }
    }

    @InEveryFormat
    void fillsFieldsAndSettersAndTakesDefaultsFromAFreshInstance(Medium medium) {
        Customer customer = medium.read(Customer.class, "{'id':2026,'name':' Ada ','seats':2,'cache':5}");
        assertThat(customer.cache).isZero();
        assertThat(customer.id).isEqualTo(Year.of(2026));
        customer.tags.add("more");
        medium.assertSpells(
                Customer.class, customer, "{'id':2026,'note':null,'name':'Ada','tags':['new','more'],'seats':2}");
        assertThat(medium.problemsOf(Customer.class, "{'name':' '}"))
                .containsExactly(problem("/name", TOO_SHORT), problem("/id", MISSING), problem("/seats", MISSING));
    }

    @Typed
    @EqualsAndHashCode
    static final class Interval {
        private final int from;
        private final int to;

        private Interval(int from, int to) {
            this.from = from;
            this.to = to;
        }

        @JsonCreator
        static Interval of(@JsonProperty("to") int upper, @JsonProperty("from") @Default("0") int lower) {
            if (upper < lower) {
                throw new IllegalArgumentException("must not end before it starts");
            }
            return new Interval(lower, upper);
        }

        public int getFrom() {
            return from;
        }

        public int getTo() {
            return to;
        }
    }

    @InEveryFormat
    void callsACreator(Medium medium) {
        medium.assertSpells(Interval.class, Interval.of(2, 1), "{'from':1,'to':2}");
        assertThat(medium.messagesOf(Interval.class, "{'to':-1}")).containsExactly(": must not end before it starts");
    }

    @Typed
    @Value
    static class Frozen {
        @Size(max = 3)
        String name;

        boolean isActive;

        @Nullable
        Integer xAxis;
    }

    @InEveryFormat
    void readsLombokValue(Medium medium) {
        medium.assertSpells(Frozen.class, new Frozen("a", true, 1), "{'name':'a','active':true,'xAxis':1}");
        assertThat(medium.problemsOf(Frozen.class, "{'name':'long'}"))
                .containsExactly(problem("/name", TOO_LONG), problem("/active", MISSING));
    }

    @Typed
    @Value
    @Builder
    static class Built {
        String name;
        int count;

        @Builder.Default
        int retries = 3;

        @Singular
        List<String> labels;
    }

    @InEveryFormat
    void readsLombokBuilder(Medium medium) {
        medium.assertSpells(
                Built.class,
                Built.builder().name("a").count(1).retries(5).label("x").build(),
                "{'name':'a','count':1,'retries':5,'labels':['x']}");
        assertThat(medium.read(Built.class, "{'name':'a','count':1}"))
                .isEqualTo(Built.builder().name("a").count(1).build());
        assertThat(medium.problemsOf(Built.class, "{}"))
                .containsExactly(problem("/name", MISSING), problem("/count", MISSING));
    }

    @Typed
    @Value
    @Builder
    static class Guarded {
        @lombok.NonNull
        String name;

        @Singular
        Map<String, Integer> limits;

        @Builder.Default
        @Nullable
        String note = null;
    }

    @InEveryFormat
    void readsABuilderThatRefusesToBeEmpty(Medium medium) {
        medium.assertSpells(
                Guarded.class,
                Guarded.builder().name("a").limit("x", 1).note("n").build(),
                "{'name':'a','limits':{'x':1},'note':'n'}");
        assertThat(medium.problemsOf(Guarded.class, "{'limits':{'x':1}}")).containsExactly(problem("/name", MISSING));
    }

    @Typed
    @Data
    @Builder
    @NoArgsConstructor
    @AllArgsConstructor
    @Accessors(chain = true)
    static class Bean {
        private String name;

        @Builder.Default
        private int size = 20;
    }

    @InEveryFormat
    void readsLombokData(Medium medium) {
        medium.assertSpells(Bean.class, new Bean("a", 1), "{'name':'a','size':1}");
        assertThat(medium.read(Bean.class, "{'name':'a'}")).isEqualTo(new Bean("a", 20));
    }

    @Typed
    @Data
    @SuperBuilder
    abstract static class Animal {
        private final String name;

        @Builder.Default
        private final int legs = 4;
    }

    @Value
    @SuperBuilder
    @EqualsAndHashCode(callSuper = true)
    static class Dog extends Animal {
        boolean trained;
    }

    @InEveryFormat
    void readsLombokSuperBuilder(Medium medium) {
        Dog dog = Dog.builder().name("a").trained(true).build();
        medium.assertSpells(Dog.class, dog, "{'name':'a','legs':4,'trained':true}");
        assertThat(medium.read(Dog.class, "{'name':'a','trained':true}")).isEqualTo(dog);
    }

    @Builder
    record Options(String name, @Default("2") int workers) {}

    @InEveryFormat
    void readsARecordWithABuilderByItsConstructor(Medium medium) {
        assertThat(medium.read(Options.class, "{'name':'a'}")).isEqualTo(new Options("a", 2));
    }

    @EqualsAndHashCode
    abstract static sealed class Figure {
        public String label = "none";
    }

    @EqualsAndHashCode(callSuper = true)
    static final class Circle extends Figure {
        public double radius;
    }

    @InEveryFormat
    void readsASealedClass(Medium medium) {
        Circle circle = new Circle();
        circle.radius = 1.5;
        medium.assertSpells(Figure.class, circle, "{'type':'circle','label':'none','radius':1.5}");
    }

    @Typed
    static class Wrapped {
        private @Nullable String nick;
        private final List<String> items = new ArrayList<>();
        private final Map<String, String> extras = new LinkedHashMap<>();

        public Optional<String> getNick() {
            return Optional.ofNullable(nick);
        }

        public void setNick(@Nullable String nick) {
            this.nick = nick;
        }

        public List<String> getItems() {
            return items;
        }

        @JsonAnyGetter
        Map<String, String> extras() {
            return extras;
        }

        @JsonAnySetter
        void put(String key, String value) {
            extras.put(key, value);
        }
    }

    @InEveryFormat
    void readsOptionalGettersAndOtherKeysButNoFinalField(Medium medium) {
        Wrapped read = medium.read(Wrapped.class, "{'nick':'a','items':['b'],'c':'d'}");
        assertThat(codec(Wrapped.class).toJson(read)).isEqualTo(json("{'nick':'a','items':[],'c':'d'}"));
    }

    @Typed
    static final class Spread {
        private String note;
        private List<String> tags;
        private int seats;
        private String pin = "";

        public @Nullable String getNote() {
            return note;
        }

        public void setNote(String note) {
            this.note = note;
        }

        public List<@NotBlank String> getTags() {
            return tags;
        }

        public void setTags(List<String> tags) {
            this.tags = tags;
        }

        public void setSeats(@Max(9) int seats) {
            this.seats = seats;
        }

        public void setPin(@Secret String pin) {
            if (!pin.isEmpty()) {
                throw new IllegalArgumentException(pin + " is not " + this.pin + seats);
            }
        }
    }

    @InEveryFormat
    void takesAMembersRulesFromItsGetterAndItsSetterToo(Medium medium) {
        assertThat(medium.read(Spread.class, "{'tags':['a']}").getNote()).isNull();
        assertThat(medium.problemsOf(Spread.class, "{'tags':['a',' '],'seats':10}"))
                .containsExactly(problem("/tags/1", TOO_SHORT), problem("/seats", TOO_LARGE));
        assertThat(medium.messagesOf(Spread.class, "{'tags':['a'],'pin':'hunter2'}"))
                .containsExactly(": is not valid");
    }

    record Tidied(String note, List<String> tags) {
        Tidied(@Nullable String note, List<@NotBlank String> tags) {
            this.note = note == null ? "none" : note;
            this.tags = tags;
        }
    }

    @InEveryFormat
    void takesAMembersRulesFromItsCreatorToo(Medium medium) {
        assertThat(medium.read(Tidied.class, "{'tags':['a']}")).isEqualTo(new Tidied("none", List.of("a")));
        assertThat(medium.problemsOf(Tidied.class, "{'tags':['a',' ']}"))
                .containsExactly(problem("/tags/1", TOO_SHORT));
    }
}
